models:
  - name: area_start_up_thresholds
    description: >-
      In a Constrained Area a start-up bid may rise by 50 percent.
    config:
      materialized: view
      meta:
        sections: [23.3.1.2.2.4]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, basis, component, from_hour, from_mw]
          config: {tags: [shown_downstream]}
