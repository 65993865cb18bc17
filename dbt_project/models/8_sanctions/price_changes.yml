models:
  - name: price_changes
    description: >-
      The change in LBMP that a Market Party's conduct made in each hour, at each of its own and its
      affiliates' generators. Where the ISO's study has no row there was none; where the model has none it
      is unknown.
    config:
      meta:
        sections: [23.4.3.3]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [study, party_id, generator_id, market, hour]
