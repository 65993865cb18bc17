models:
  - name: business_days
    description: >-
      The days from each assessed day onward, as far as a deadline can fall, with a running count of
      business days.
    config:
      meta:
        scaffold: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, calendar_day]
