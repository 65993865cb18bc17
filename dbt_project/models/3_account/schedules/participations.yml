models:
  - name: participations
    description: >-
      Each day and market in which a generator bid or was scheduled.
    data_tests:
      - grain:
          arguments:
            columns: [market_day, generator_id, market]
