models:
  - name: consultation_grounds
    description: >-
      The matters on which a Market Party is to be consulted. Only reliability mitigation and real-time
      guarantee mitigation have deadlines.
    config:
      meta:
        sections: [23.3.3.2, 23.3.3.2.2]
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market, party_id]
