models:
  - name: inferred_schedules
    description: >-
      Our guess at a schedule, from the bid and the posted price. It is unknown where the price is.
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
