models:
  - name: business_days
    description: >-
      The days from each market day with a consultation onward, with a running count of business
      days.
    config:
      meta:
        sections: [23.3.3.3.1]
        scaffold: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, calendar_day]
