models:
  - name: bid_values
    description: >-
      Every component of each bid other than the curve, one to a row. Minimum generation is its cost
      per MWh, and blank at zero MW.
    config:
      materialized: view
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, component]
          config:
            where: market_day in (select market_day from assessed_days)
