models:
  - name: case_histories
    description: >-
      Whether the history behind a level has enough eligible hours on today's fuel, and whether any
      of it is inferred.
    config:
      meta:
        sections: [23.3.1.4.7.9]
    data_tests:
      - grain:
          arguments:
            columns: [fuel_case]
