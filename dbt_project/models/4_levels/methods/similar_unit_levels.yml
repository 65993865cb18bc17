models:
  - name: similar_unit_levels
    description: >-
      The mean of the bid-based levels of the other generators in a similar_group, each generator counting
      once.
    config:
      meta:
        sections: [23.3.1.4.2.2]
    data_tests:
      - grain:
          arguments:
            columns: [fuel_case, component]
