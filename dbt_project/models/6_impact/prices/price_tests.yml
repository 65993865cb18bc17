models:
  - name: price_tests
    description: >-
      A price may rise by 200 percent or $100, whichever is lower, and by no more than a Constrained
      Area's limit where that applies. For a Section 205 filing it may double.
    config:
      meta:
        sections: [23.3.2.1.1, 23.3.2.3.1]
    data_tests:
      - grain:
          arguments:
            columns: [study, group_id, audience, market, hour, location, product]
