models:
  - name: bid_based_components
    description: >-
      For each other part of a bid that was accepted often enough, the lower of the mean and the median.
      Those that burn fuel are adjusted for its price.
    config:
      meta:
        sections: [23.3.1.4.4.1]
        shows_excluded: true
    data_tests:
      - grain:
          arguments:
            columns: [fuel_case, component, band]
