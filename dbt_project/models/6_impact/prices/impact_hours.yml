models:
  - name: impact_hours
    description: >-
      Whether a study failed a price test in each hour, for each Market Party in it: true, false, or
      unknown.
    config:
      meta:
        sections: [23.3.2.1]
    data_tests:
      - grain:
          arguments:
            columns: [study, group_id, party_id, market, hour]
