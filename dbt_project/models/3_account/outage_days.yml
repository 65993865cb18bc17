models:
  - name: outage_days
    description: >-
      The assessed days for which outage data is loaded. An outage with no end vouches only for the day on
      which it began.
    config:
      meta:
        sections: [23.3.1.1.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day]
