models:
  - name: fallback_levels
    description: >-
      The level that applies where accepted bids are too few: the first method, in the tariff's order,
      that has data.
    config:
      meta:
        sections: [23.3.1.4.2]
    data_tests:
      - grain:
          arguments:
            columns: [fuel_case, component]
