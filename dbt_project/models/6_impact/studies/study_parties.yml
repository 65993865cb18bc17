models:
  - name: study_parties
    description: >-
      Each Market Party in each study, and whether a study of the ISO's covers it. One that names a party
      covers that party and its affiliates alone. The audience is blank where the party shares its prices
      with the rest of its group.
    config:
      meta:
        sections: [23.3.2.2.1]
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market, study, group_id, party_id]
