models:
  - name: model_differences
    description: >-
      The difference that each study's conduct made to the model's prices. It is unknown in an hour whose
      loaded bids cannot meet enough of the load.
    config:
      meta:
        sections: [23.3.2.2.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [study, group_id, market, hour, location, product]
