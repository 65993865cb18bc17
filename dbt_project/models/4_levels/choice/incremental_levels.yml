models:
  - name: incremental_levels
    description: >-
      The incremental level of each block, blank where no method has data. A block short of data takes the
      nearest bid-based level beneath it if there is one above too; else the next method, capped at the
      lowest bid-based level above. The curve is then lifted so that it never falls.
    config:
      meta:
        sections: [23.3.1.4.1]
    data_tests:
      - grain:
          arguments:
            columns: [fuel_case, from_mw]
