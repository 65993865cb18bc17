models:
  - name: generator_prices
    description: >-
      Each generator's LBMP in each recent hour: that of its PTID, else that of its zone.
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
