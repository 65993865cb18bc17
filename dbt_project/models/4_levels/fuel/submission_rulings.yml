models:
  - name: submission_rulings
    description: >-
      What the ISO determined about a generator's fuel submissions for an hour, and from when that was
      known.
    config:
      meta:
        sections: [23.3.1.4.7.5]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
