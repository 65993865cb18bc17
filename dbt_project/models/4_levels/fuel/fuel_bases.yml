models:
  - name: fuel_bases
    description: >-
      The knowledge, fuel and price behind each hour's levels, on each basis. fuel_test has two rows, of
      which the higher level counts.
    config:
      meta:
        sections: [23.3.1.4.7]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, basis, is_alternative]
