models:
  - name: generator_prices
    description: >-
      Each generator's LBMP: that of its PTID, else that of its zone.
    config:
      materialized: view
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
          config:
            where: market_day in (select market_day from assessed_days)
