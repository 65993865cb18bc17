models:
  - name: basis_hours
    description: >-
      The hours that have levels on a basis other than as_run. This is stored, so it leaves out the cases,
      whose keys change with what is known of other generators.
    config:
      meta:
        sections: [23.3.1.4.7]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, basis]
