models:
  - name: down_times
    description: >-
      How long a generator had been off line, from the end of its last known hour of running. Band 1 is
      hot, 2 warm, 3 cold, and 0 unknown.
    config:
      meta:
        sections: [23.3.1.4.4.1]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
