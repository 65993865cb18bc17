models:
  - name: fuel_factors
    description: >-
      What a past day's bids and LBMPs are multiplied by to bring them to today's fuel price. With
      enough eligible hours on today's fuel, hours on other fuels get no factor; nor does a day with
      no index price.
    config:
      meta:
        sections: [23.3.1.4.7, 23.3.1.4.7.9]
    data_tests:
      - grain:
          arguments:
            columns: [fuel_case, observed_day, observed_fuel]
