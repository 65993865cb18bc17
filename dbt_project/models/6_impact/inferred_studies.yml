models:
  - name: inferred_studies
    description: >-
      The Market Parties whose studied conduct rests on an inferred generator or schedule, on the day or
      in the history behind a level.
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market, study, group_id, party_id]
