models:
  - name: study_guarantees
    description: >-
      The guarantee of each generator of a studied Market Party, under its bids and under default
      bids.
    config:
      meta:
        sections: [23.3.2.1.2]
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market, study, group_id, generator_id]
