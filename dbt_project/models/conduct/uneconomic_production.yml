models:
  - name: uneconomic_production
    description: >-
      The test of energy scheduled at an LBMP far below its reference level. It fails only where it
      adds to congestion, which we read as a congestion component that lowers the generator's LBMP.
    config:
      meta:
        sections: [23.3.1.3, 23.3.1.3.1, 23.3.1.3.1.1]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
