models:
  - name: screened_submissions
    description: >-
      Each version of each submission against the close, the screen and what was really paid. Where
      several fuels were burned it is judged by its own; a fuel that was not burned, by the dearest that
      was.
    config:
      meta:
        sections: [23.3.1.4.7.2, 23.3.1.4.7.3, 23.3.1.4.7.6, 23.3.1.4.7.7]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, submitted_at, version]
