models:
  - name: penalties
    description: >-
      Each penalty. It is proposed until a determination imposes, waives or disputes it. A waived or
      below-minimum one has amount zero.
    config:
      meta:
        sections: [23.4.3, 23.4.3.2, 23.4.3.3.3, 23.4.3.5.1]
        published: true
        asset: true
    data_tests:
      - grain:
          arguments:
            columns: [penalty_id]
    columns:
      - {name: penalty_id, description: "The kind, market, day and Market Party; the same in every revision"}
      - {name: base_amount, description: "The part to which the multiplier applies"}
      - {name: amount, description: "The base amount times the multiplier, plus tcc_amount"}
      - {name: status, description: "proposed, imposed, disputed, waived or below_minimum"}
      - {name: tcc_amount, description: "The TCC term of a fuel penalty"}
      - {name: calculated_amount, description: "What the formula gives, before a waiver or the minimum"}
      - {name: lacks_price, description: "A price was missing, so the amount leaves out the terms that needed it"}
