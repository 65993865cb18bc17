models:
  - name: failing_prices
    description: >-
      Each distinct bid that failed as run on a day.
    config:
      meta:
        scaffold: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, generator_id, market, component, from_mw, bid]
