models:
  - name: unscheduled_days
    description: >-
      Where a schedule is to be inferred: a generator has no schedule rows that day, and either it is
      itself inferred or the whole market has none.
    data_tests:
      - grain:
          arguments:
            columns: [market_day, generator_id, market]
