models:
  - name: dispatch_deviations
    description: >-
      The tests of output below and above dispatch. Excess fails only where it adds to congestion,
      which we read as a congestion component that lowers the generator's LBMP.
    config:
      meta:
        sections: [23.3.1.1.1.2, 23.3.1.3.1.2]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, start]
