models:
  - name: component_observations
    description: >-
      Accepted bids for every component but the curve, counted by day. Start-up bids count at any hour, in
      band 0 and in the band of their down time; one of unknown down time counts in every band.
    config:
      meta:
        sections: [23.3.1.4.1.1]
        shows_excluded: true
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [rule_set, generator_id, market, observed_day, fuel_use, component, band, value, excluded_at, corrected_excluded_at]
