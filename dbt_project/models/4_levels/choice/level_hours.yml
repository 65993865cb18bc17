models:
  - name: level_hours
    description: >-
      Each hour of the days assessed that has levels, on every basis, with any verifiable costs.
    config:
      materialized: view
      meta:
        sections: [23.3.1.4.7]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, basis]
          config: {tags: [shown_downstream]}
