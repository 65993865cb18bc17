models:
  - name: consultation_outcomes
    description: >-
      How each consultation ended. A decision after its deadline changes nothing: the bids stay
      mitigated. An explanation that was accepted in time ends the matter.
    config:
      meta:
        sections: [23.3.3.1, 23.3.3.3.1.7, 23.3.3.3.1.7.2]
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market, party_id]
