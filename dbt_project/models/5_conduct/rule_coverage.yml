models:
  - name: rule_coverage
    description: >-
      Whether each rule had the inputs that it needs on a day, and if not, what it lacked.
    config:
      meta:
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, rule]
