models:
  - name: model_default_bids
    description: >-
      The default bids on which the ISO ran the hours marked mitigated. The posted price came from these,
      so the model is anchored on them.
    config:
      meta:
        sections: [23.3.2.2.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, component, from_mw]
