models:
  - name: incremental_levels
    description: >-
      The incremental level of each block. A gap below a bid-based block is filled from the nearest
      one beneath, else the lowest; blocks above take the next method; the curve is then lifted so
      that it never falls.
    config:
      meta:
        sections: [23.3.1.4.1, 23.3.1.4.3]
    data_tests:
      - grain:
          arguments:
            columns: [fuel_case, from_mw]
