models:
  - name: price_changes
    description: >-
      The change in LBMP that a Market Party's conduct made at each of its own and its affiliates'
      generators.
    config:
      meta:
        sections: [23.4.3.3.2, 23.4.3.3.3.3]
    data_tests:
      - grain:
          arguments:
            columns: [study, party_id, generator_id, market, hour]
