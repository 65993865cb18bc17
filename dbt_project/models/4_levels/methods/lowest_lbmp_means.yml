models:
  - name: lowest_lbmp_means
    description: >-
      The mean, adjusted for fuel, of the LBMP in the lowest-priced quarter of the hours dispatched.
    config:
      meta:
        sections: [23.3.1.4.1.2]
    data_tests:
      - grain:
          arguments:
            columns: [fuel_case]
