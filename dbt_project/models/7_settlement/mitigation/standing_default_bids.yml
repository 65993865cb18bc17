models:
  - name: standing_default_bids
    description: >-
      The default bids that a settlement uses, each with the basis of its level.
    config:
      meta:
        sections: [23.4.2.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, component]
