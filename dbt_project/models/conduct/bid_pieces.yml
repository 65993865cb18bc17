models:
  - name: bid_pieces
    description: >-
      Each component of each bid beside its reference level, on each basis. A step is cut where the
      level changes. time_total adds up the time-based parameters, counting only rises.
    config:
      materialized: view
      meta:
        sections: [23.3.1.2.1, 23.3.1.2.1.4]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, basis, component, from_mw]
          config:
            tags: [shown_downstream]
