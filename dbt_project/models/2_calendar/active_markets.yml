models:
  - name: active_markets
    description: >-
      The markets in which any generator has bids, schedules or dispatch on each day in view.
    config:
      meta:
        scaffold: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market]
