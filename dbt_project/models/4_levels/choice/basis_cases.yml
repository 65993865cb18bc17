models:
  - name: basis_cases
    description: >-
      The case behind each hour's levels on each basis other than as_run. Verifiable costs are added to
      the corrected level, where there is one.
    config:
      meta:
        sections: [23.3.1.4.7]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, basis]
