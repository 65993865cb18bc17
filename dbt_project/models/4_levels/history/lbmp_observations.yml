models:
  - name: lbmp_observations
    description: >-
      The LBMP of each hour dispatched that counts, ranked by posted price and then by time.
    config:
      meta:
        sections: [23.3.1.4.1.2]
        shows_excluded: true
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [rule_set, generator_id, market, hour]
