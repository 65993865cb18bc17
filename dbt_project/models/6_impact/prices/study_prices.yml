models:
  - name: study_prices
    description: >-
      Each study's prices with and without the conduct, from the ISO's study or from the model.
    config:
      meta:
        sections: [23.3.2.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [study, group_id, audience, market, hour, location, product]
