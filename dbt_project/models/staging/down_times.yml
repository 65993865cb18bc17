models:
  - name: down_times
    description: >-
      How long a generator with a start-up bid had been off line at the start of an hour. Band 1 is
      hot, 2 warm, 3 cold, and 0 unknown.
    config:
      meta:
        sections: [23.3.1.4.4.1]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
