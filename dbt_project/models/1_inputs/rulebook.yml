models:
  - name: rulebook
    description: >-
      The parameters in force, one column each.
    data_tests:
      - grain:
          arguments:
            columns: [market_day]
