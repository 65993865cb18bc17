models:
  - name: study_locations
    description: >-
      Where each generator finds its price in a study: at its PTID if the study prices that, else at its
      zone.
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market, study, group_id, generator_id]
