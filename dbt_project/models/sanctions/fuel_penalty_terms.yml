models:
  - name: fuel_penalty_terms
    description: >-
      The three terms of a fuel penalty. The guarantee term leaves out what mitigation had already
      taken back. A TCC gains its MW times the change in LBMP at the sink less that at the source.
    config:
      meta:
        sections: [23.4.3.3.3.3, 23.4.3.3.3.4]
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market, party_id]
