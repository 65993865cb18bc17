models:
  - name: merged_levels
    description: >-
      Every level, known or not, with equal neighbours in MW and then in time merged into one row.
    config:
      meta:
        sections: [23.3.1.4]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, basis, component, from_hour, from_mw]
