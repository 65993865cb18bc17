models:
  - name: fuel_factors
    description: >-
      What a past day's bids and LBMPs are multiplied by to bring them from the price that was used then
      to today's. A submission accepted late counts from when that was known. With no price then or now
      there is no factor.
    config:
      meta:
        sections: [23.3.1.4.7.9]
    data_tests:
      - grain:
          arguments:
            columns: [fuel_case, observed_day, fuel_use]
