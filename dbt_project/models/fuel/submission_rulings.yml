models:
  - name: submission_rulings
    description: >-
      What the ISO determined about a generator's fuel submissions for an hour. A suspension runs
      from the latest inaccurate submission: six months at first, then a year.
    config:
      meta:
        sections: [23.3.1.4.7.4, 23.3.1.4.7.5, 23.3.1.4.7.7, 23.3.1.4.7.8]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
