models:
  - name: counterfactual_bids
    description: >-
      The changed bids of each counterfactual that the market model must clear.
    config:
      meta:
        sections: [23.3.2.2.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [market, run, generator_id, hour, component, from_mw]
