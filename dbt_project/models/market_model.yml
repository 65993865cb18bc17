sources:
  - name: market_model
    description: What the market model computes, between the conduct tests and the impact tests.
    schema: main
    tables:
      - name: model_prices
        description: The model's prices as offered, under each counterfactual, and with no sight of posted prices.
        config:
          meta:
            stage: clearing
            sections: [23.3.2.2.2]
            grain: [market, hour, location, run]
            published: true
            asset: true
        columns:
          - {name: market_day, data_type: date}
          - {name: market, data_type: varchar}
          - {name: hour, data_type: timestamptz}
          - {name: location, data_type: varchar}
          - {name: run, data_type: varchar}
          - {name: lbmp, data_type: "decimal(18,2)"}
          - {name: posted_lbmp, data_type: "decimal(18,6)"}
      - name: model_ancillary_prices
        description: The model's reserve and regulation prices.
        config:
          meta: {stage: clearing, grain: [market, hour, location, product, run], published: true}
        columns:
          - {name: market_day, data_type: date}
          - {name: market, data_type: varchar}
          - {name: hour, data_type: timestamptz}
          - {name: location, data_type: varchar}
          - {name: product, data_type: varchar}
          - {name: run, data_type: varchar}
          - {name: price, data_type: "decimal(18,2)"}
      - name: model_runs
        description: Each run of the model, and whether it was solved.
        config:
          meta: {stage: clearing, grain: [market_day, market, run], published: true}
        columns:
          - {name: market_day, data_type: date}
          - {name: market, data_type: varchar}
          - {name: run, data_type: varchar}
          - {name: status, data_type: varchar}
          - {name: detail, data_type: varchar}
