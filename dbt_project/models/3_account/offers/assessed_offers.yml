models:
  - name: assessed_offers
    description: >-
      The offers of the days assessed.
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
