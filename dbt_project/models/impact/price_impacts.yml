models:
  - name: price_impacts
    description: >-
      The price test at each location and hour. An hour of conduct with no prices has one row that
      says why.
    config:
      meta:
        sections: [23.3.2.1.1, 23.3.2.1.3, 23.3.2.2.4, 23.3.2.3.1, 23.4.3.3.3.1.2, 23.4.3.3.3.1.3]
    data_tests:
      - grain:
          arguments:
            columns: [study, group_id, party_id, market, hour, location, product]
