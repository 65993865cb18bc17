models:
  - name: burned_fuels
    description: >-
      The fuels and prices on which a generator ran each past day: its usual fuel, and what it submitted.
    config:
      meta:
        sections: [23.3.1.4.7.9]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [rule_set, generator_id, market, observed_day, fuel_use]
