models:
  - name: basis_periods
    description: >-
      Runs of hours over which a basis keeps the same case.
    config:
      meta:
        sections: [23.3.1.4.7]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, basis, from_hour]
