models:
  - name: scheduled_mw
    description: >-
      The MW scheduled in each hour of the account. A bid with no schedule row was scheduled at zero. So
      was an hour with neither, unless it is a real-time hour that has day-ahead MW: then what happened is
      unknown.
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
