models:
  - name: ancillary_thresholds
    description: >-
      A reserve or regulation bid may rise by 300 percent or $50, whichever is lower, and is exempt below
      $5.
    config:
      materialized: view
      meta:
        sections: [23.3.1.2.1.2]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, basis, component, from_hour, from_mw]
          config: {tags: [shown_downstream]}
