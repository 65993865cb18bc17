models:
  - name: studied_components
    description: >-
      The failing bids that each study replaces with default bids. For mitigation the groups are each
      Constrained Area's energy bids, and the rest of the state; for fuel, a Market Party with its
      affiliates.
    config:
      meta:
        sections: [23.3.2.2.3]
    data_tests:
      - grain:
          arguments:
            columns: [study, generator_id, market, hour, component]
