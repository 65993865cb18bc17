models:
  - name: parameter_thresholds
    description: >-
      A parameter that is a minimum value may rise by 100 percent, and one that is a maximum value may
      fall by 50 percent.
    config:
      materialized: view
      meta:
        sections: [23.3.1.2.1.5]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, basis, component, from_hour, from_mw]
          config: {tags: [shown_downstream]}
