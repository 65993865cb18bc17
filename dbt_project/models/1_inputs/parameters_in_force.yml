models:
  - name: parameters_in_force
    description: >-
      Each parameter's value on each day. An override in force beats any row of the rulebook.
    config:
      meta:
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, name]
