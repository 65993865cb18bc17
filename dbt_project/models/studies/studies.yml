models:
  - name: studies
    description: >-
      Each counterfactual that the day's conduct calls for. A study that the ISO supplied for the
      market and day replaces the model for that study.
    config:
      meta:
        sections: [23.3.2.2.1, 23.3.2.2.2]
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market, study, group_id]
