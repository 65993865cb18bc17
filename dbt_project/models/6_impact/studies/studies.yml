models:
  - name: studies
    description: >-
      Each counterfactual that the day's conduct calls for. The model makes it unless the ISO's own
      studies cover every Market Party in it.
    config:
      meta:
        sections: [23.3.2.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market, study, group_id]
