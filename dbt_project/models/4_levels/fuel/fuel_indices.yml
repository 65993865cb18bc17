models:
  - name: fuel_indices
    description: >-
      The index price of each fuel and blend. A blend's is the mean of its parts at that day's shares, and
      unknown unless each has a price.
    config:
      meta:
        sections: [23.3.1.4.7]
    data_tests:
      - grain:
          arguments:
            columns: [market_day, vintage, is_corrected, price_day, used_at, fuel]
