models:
  - name: penalty_instances
    description: >-
      Each Market Party's conduct of one kind, in one market, on one day, before any multiplier. No
      penalty is proposed from inferred data.
    config:
      meta:
        sections: [23.4.3, 23.4.3.1, 23.4.3.2, 23.4.3.3, 23.4.3.3.1]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [penalty_id]
    columns:
      - {name: base_amount, description: "The part to which the multiplier applies, not yet rounded"}
      - {name: tcc_amount, description: "The part of a fuel penalty to which it does not"}
      - {name: lacks_price, description: "A price was missing, so the amount leaves out the terms that needed it"}
