models:
  - name: impact_hours
    description: >-
      The hours in which a study failed a price test, for each Market Party that it studied.
    config:
      meta:
        sections: [23.3.2.1]
    data_tests:
      - grain:
          arguments:
            columns: [study, group_id, party_id, market, hour]
