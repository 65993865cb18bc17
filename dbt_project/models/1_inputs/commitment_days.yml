models:
  - name: commitment_days
    description: >-
      The standing run times and start-up curve in force for each generator and day.
    data_tests:
      - grain:
          arguments:
            columns: [market_day, generator_id]
