models:
  - name: fuel_bases
    description: >-
      The fuel and price behind each hour's levels, on each basis. A basis is left out where it
      would equal as_run. fuel_test has two rows, of which the higher level counts.
    config:
      meta:
        sections: [23.3.1.4.7, 23.3.1.4.7.5, 23.4.3.3.3.1.1, 23.4.3.3.3.2.1]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, basis, is_alternative]
