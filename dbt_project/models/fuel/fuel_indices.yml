models:
  - name: fuel_indices
    description: >-
      Each fuel's and blend's index price for each past day, as known at each vintage. A price
      carries forward a few days. A reloaded price is known only to the latest vintage.
    config:
      meta:
        sections: [23.3.1.4.7, 23.3.1.4.7.9]
    data_tests:
      - grain:
          arguments:
            columns: [market_day, vintage, fuel, price_day]
