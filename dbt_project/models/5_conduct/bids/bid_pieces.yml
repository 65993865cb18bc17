models:
  - name: bid_pieces
    description: >-
      Each component of each bid beside its level and thresholds, on each basis. A step is cut where the
      level changes, and at zero MW.
    config:
      materialized: view
      meta:
        sections: [23.3.1.2.1]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, basis, component, from_mw]
          config: {tags: [shown_downstream]}
