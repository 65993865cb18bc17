models:
  - name: basis_hours
    description: >-
      The hours that have a basis other than as_run, and whether a submission was accepted for them
      afterwards.
    config:
      meta:
        sections: [23.3.1.4.7]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, basis]
