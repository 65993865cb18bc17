models:
  - name: area_energy_thresholds
    description: >-
      In a Constrained Area an energy or minimum generation bid may rise by the area's limit, which each
      market has its own of.
    config:
      materialized: view
      meta:
        sections: [23.3.1.2.2.3]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, basis, component, from_hour, from_mw]
          config: {tags: [shown_downstream]}
