models:
  - name: conduct_thresholds
    description: >-
      The threshold that each clause sets on each level.
    config:
      meta:
        sections: [23.3.1.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, basis, component, from_hour, from_mw, thresholds]
          config: {tags: [shown_downstream]}
