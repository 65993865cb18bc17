models:
  - name: open_mitigations
    description: >-
      The generators whose payments hang on a test that could not be made: a bid that may or may not be
      mitigated, or a correction that is paid one way if mitigation was automated and another if not.
    config:
      meta:
        sections: [23.4.2.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, generator_id, market]
