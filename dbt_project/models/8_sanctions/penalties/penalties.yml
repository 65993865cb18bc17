models:
  - name: penalties
    description: >-
      Each penalty. It is proposed until a determination imposes, waives or disputes it. An imposed amount
      stands, while the calculation beside it follows the inputs. A waived or below-minimum one has amount
      zero.
    config:
      meta:
        sections: [23.4.3]
        published: true
        asset: sanctions
        dollars: [amount, calculated_amount]
    data_tests:
      - grain:
          arguments:
            columns: [penalty_id]
    columns:
      - {name: penalty_id, description: "The kind, market, day and Market Party; the same in every revision"}
      - {name: base_amount, description: "The part to which the multiplier applies"}
      - {name: amount, description: "What was imposed, less refunds; until then, calculated_amount. Blank if that is unknown"}
      - {name: status, description: "proposed, imposed, disputed, waived or below_minimum"}
      - {name: tcc_amount, description: "The TCC term of a fuel penalty"}
      - {name: calculated_amount, description: "The base amount times the multiplier, plus tcc_amount, on today's inputs"}
      - {name: lacks_price, description: "A price or another term is unknown, so calculated_amount is blank"}
      - {name: doubts, description: "What a person should weigh first: an effect within the model's error, a provisional multiplier, or a calculation that differs from what was imposed"}
      - {name: lacks, description: "What was missing"}
