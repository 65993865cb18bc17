models:
  - name: open_mitigations
    description: >-
      The generators whose guarantee hangs on a test that could not be made: a bid that may or may not be
      mitigated, or a minimum generation bid in the hours to which such a mitigation would extend.
    config:
      meta:
        sections: [23.4.2.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, generator_id, market]
