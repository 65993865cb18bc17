models:
  - name: bid_based_levels
    description: >-
      The lower of the mean and the median of accepted bids, adjusted for fuel, where there are
      enough of them.
    config:
      meta:
        sections: [23.3.1.4.1, 23.3.1.4.1.1, 23.3.1.4.4.1]
    data_tests:
      - grain:
          arguments:
            columns: [fuel_case, component, band]
