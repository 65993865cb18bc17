models:
  - name: period_levels
    description: >-
      Each period's levels. The fuel test takes the higher of the level at actual cost and the level
      without the submission; if one is unknown, the other is the least that it can be.
    config:
      materialized: view
      meta:
        sections: [23.4.3.3.3.1.1, 23.4.3.3.3.2.1]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, basis, component, from_hour, from_mw]
          config: {tags: [shown_downstream]}
