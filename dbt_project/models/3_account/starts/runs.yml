models:
  - name: runs
    description: >-
      Each day's runs: the stretches of hours scheduled above zero, each with at most one start. A start
      is as the schedule says, and where that is blank, follows an hour known to be at zero.
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, from_hour]
