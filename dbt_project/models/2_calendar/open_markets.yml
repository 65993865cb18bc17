models:
  - name: open_markets
    description: >-
      The markets that have bids on each assessed day.
    config:
      meta:
        scaffold: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market]
