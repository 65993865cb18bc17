models:
  - name: recent_days
    description: >-
      The days assessed, and the few before them that are read hour by hour. The late-day start-up level
      and the market model read those; of earlier days only accepted bids matter.
    config:
      meta:
        scaffold: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day]
