models:
  - name: guarantee_impacts
    description: >-
      A Market Party's guarantee payments for a day may rise by 200 percent, and those of its generators
      in a Constrained Area by 50 percent. With an unknown term the test is decided only if every value of
      it gives the same result.
    config:
      meta:
        sections: [23.3.2.1.2, 23.3.2.3.2]
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market, study, party_id, scope]
