models:
  - name: burned_fuels
    description: >-
      The fuels on which a generator had bids accepted each past day, and for how many eligible
      hours.
    config:
      meta:
        sections: [23.3.1.4.7.9]
    data_tests:
      - grain:
          arguments:
            columns: [rule_set, generator_id, market, observed_day, observed_fuel]
