models:
  - name: commitment_hours
    description: >-
      The bids whose terms of commitment matter: all those of the days assessed, and earlier ones on
      which a generator started.
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
