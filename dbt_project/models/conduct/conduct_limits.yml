models:
  - name: conduct_limits
    description: >-
      The limit that each set of thresholds puts on each piece of a bid. A limit is blank where its
      thresholds do not apply.
    config:
      materialized: view
      meta:
        sections: [23.3.1.2.1.1, 23.3.1.2.1.2, 23.3.1.2.1.3, 23.3.1.2.1.4, 23.3.1.2.1.5, 23.3.1.2.2.1, 23.3.1.2.2.3, 23.3.1.2.2.4, 23.3.1.2.2.5, 23.3.1.2.3.3, 23.4.3.3.3.1.3]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, basis, component, from_mw]
          config:
            tags: [shown_downstream]
