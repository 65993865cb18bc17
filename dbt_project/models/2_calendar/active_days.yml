models:
  - name: active_days
    description: >-
      The days in view on which generators matter. A year of prices may be in view for a Constrained Area
      with no bids beside it.
    config:
      meta:
        scaffold: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day]
