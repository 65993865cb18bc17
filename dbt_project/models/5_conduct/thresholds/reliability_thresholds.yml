models:
  - name: reliability_thresholds
    description: >-
      The bids accepted in a reliability commitment have narrower thresholds, items (i) to (vi).
    config:
      materialized: view
      meta:
        sections: [23.3.1.2.3.3]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, basis, component, from_hour, from_mw]
          config: {tags: [shown_downstream]}
