models:
  - name: study_guarantees
    description: >-
      The guarantee of each generator of a studied Market Party, under its bids and under default bids,
      and the scope in which it is tested. The fuel test takes generators committed for reliability by
      themselves.
    config:
      meta:
        sections: [23.3.2.1.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market, study, generator_id]
