models:
  - name: study_prices
    description: >-
      Each study's prices with and without the conduct, from the ISO's study or from the model.
      Penalty studies have a copy for each Market Party studied.
    config:
      meta:
        sections: [23.3.2.2.1, 23.3.2.2.2]
    data_tests:
      - grain:
          arguments:
            columns: [study, group_id, party_id, market, hour, location, product]
