models:
  - name: case_levels
    description: >-
      Every level of a case but start-up's, with a blank one for each component that was bid and has none.
    config:
      materialized: view
      meta:
        sections: [23.3.1.4.1]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [fuel_case, component, from_mw]
          config: {tags: [shown_downstream]}
