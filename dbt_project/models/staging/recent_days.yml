models:
  - name: recent_days
    description: >-
      The days assessed, and the few before them that are read hour by hour: by the late-day
      start-up level and by the market model. Of earlier days only accepted bids matter.
    config:
      meta:
        scaffold: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day]
