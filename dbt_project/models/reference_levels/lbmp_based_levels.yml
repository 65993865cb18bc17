models:
  - name: lbmp_based_levels
    description: >-
      The mean, adjusted for fuel, of the LBMP in the lowest-priced quarter of the hours dispatched.
    config:
      meta:
        sections: [23.3.1.4.1.2]
        shows_excluded: true
    data_tests:
      - grain:
          arguments:
            columns: [fuel_case]
