models:
  - name: reliability_hours
    description: >-
      The hours of a DARU or SRE commitment, or of out-of-merit dispatch above one on the same day, and
      whether the ISO found that a condition for mitigation holds.
    config:
      meta:
        sections: [23.3.1.2.3.1, 23.3.1.2.3.2]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
