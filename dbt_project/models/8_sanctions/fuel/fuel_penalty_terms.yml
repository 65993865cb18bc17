models:
  - name: fuel_penalty_terms
    description: >-
      The three terms of a fuel penalty: the changes in guarantee, in energy revenue and in TCC revenue. A
      loss on TCCs is not deducted.
    config:
      meta:
        sections: [23.4.3.3.3.3]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market, party_id]
    columns:
      - {name: guarantee_change, description: "The guarantee payments that the inaccurate information added"}
      - {name: energy_change, description: "The sum of each hour's MWh times its change in price"}
      - {name: tcc_change, description: "What its TCCs gained, to which no multiplier applies"}
