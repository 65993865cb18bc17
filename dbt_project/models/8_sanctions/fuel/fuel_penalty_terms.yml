models:
  - name: fuel_penalty_terms
    description: >-
      The three terms of a fuel penalty: the changes in guarantee, in energy revenue and in TCC revenue. A
      loss on TCCs is not deducted.
    config:
      meta:
        sections: [23.4.3.3.3.3]
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market, party_id]
