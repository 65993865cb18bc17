models:
  - name: outage_days
    description: >-
      The assessed days for which outage data is loaded.
    config:
      meta:
        sections: [23.3.1.1.2]
    data_tests:
      - grain:
          arguments:
            columns: [market_day]
