models:
  - name: generator_hours
    description: >-
      Each recent hour in which a generator bid or was scheduled, with its bid, schedule and price.
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
