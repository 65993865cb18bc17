models:
  - name: party_days
    description: >-
      Each listed Market Party's affiliates and address on each assessed day.
    data_tests:
      - grain:
          arguments:
            columns: [market_day, party_id]
