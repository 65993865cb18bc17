models:
  - name: start_up_thresholds
    description: >-
      A start-up bid may rise by 200 percent.
    config:
      materialized: view
      meta:
        sections: [23.3.1.2.1.3]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, basis, component, from_hour, from_mw]
          config: {tags: [shown_downstream]}
