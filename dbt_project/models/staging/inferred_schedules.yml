models:
  - name: inferred_schedules
    description: >-
      Our guess at a schedule, for a generator with no schedule rows that day when it is itself
      inferred or the whole market has none.
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
