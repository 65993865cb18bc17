models:
  - name: penalty_instances
    description: >-
      Each Market Party's conduct of one kind, in one market, on one day, before any multiplier. No
      penalty is proposed from inferred data. One that was imposed keeps its row when its ground is gone.
    config:
      meta:
        sections: [23.4.3.3]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [penalty_id]
    columns:
      - {name: base_amount, description: "The part to which the multiplier applies, not yet rounded; blank if a term is unknown"}
      - {name: tcc_amount, description: "The part of a fuel penalty to which it does not"}
      - {name: lacks_price, description: "A price or another term is unknown, so the amount is blank"}
      - {name: lacks, description: "What was missing"}
      - {name: is_within_model_error, description: "In some hour the price impact is smaller than the market model's error"}
