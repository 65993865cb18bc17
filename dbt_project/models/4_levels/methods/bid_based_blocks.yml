models:
  - name: bid_based_blocks
    description: >-
      For each block of incremental energy with enough accepted bids, the lower of their mean and their
      median, adjusted for fuel.
    config:
      meta:
        sections: [23.3.1.4.1.1]
        shows_excluded: true
    data_tests:
      - grain:
          arguments:
            columns: [fuel_case, band]
