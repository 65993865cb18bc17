models:
  - name: consultation_decisions
    description: >-
      What each of the ISO's answers does. One that comes after its deadline, or answers only requests
      that were rejected, changes nothing: the bids stay mitigated.
    config:
      meta:
        sections: [23.3.3.3.1.7, 23.3.3.3.1.7.2]
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market, party_id, generator_id, event, decided_on]
