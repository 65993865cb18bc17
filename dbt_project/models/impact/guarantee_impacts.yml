models:
  - name: guarantee_impacts
    description: >-
      The guarantee test of a Market Party's day. The lower threshold holds where a failing
      generator is in a Constrained Area, and for fuel information, where one was committed for
      reliability.
    config:
      meta:
        sections: [23.3.2.1.2, 23.3.2.3.2, 23.4.3.3.3.1.2, 23.4.3.3.3.1.3, 23.4.3.3.3.2.3]
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market, study, group_id, party_id]
