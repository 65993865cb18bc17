models:
  - name: model_errors
    description: >-
      How far the model's own price, with no sight of the day's posted prices, was from them.
    config:
      meta:
        sections: [23.3.2.2.2]
        published: true
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market, location]
    columns:
      - {name: mean_absolute_error, description: "In $/MWh, over the day's hours that have both prices"}
