models:
  - name: energy_thresholds
    description: >-
      An energy or minimum generation bid may rise by 300 percent or $100, whichever is lower, and is
      exempt below $25.
    config:
      materialized: view
      meta:
        sections: [23.3.1.2.1.1]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, basis, component, from_hour, from_mw]
          config: {tags: [shown_downstream]}
