models:
  - name: costed_levels
    description: >-
      Heat rate times the fuel price, plus emissions times the allowance price, plus other variable costs,
      from the latest cost data known at the close.
    config:
      meta:
        sections: [23.3.1.4.1.3, 23.3.1.4.4.2]
    data_tests:
      - grain:
          arguments:
            columns: [fuel_case, component]
