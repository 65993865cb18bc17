models:
  - name: next_day_hours
    description: >-
      The hours of the next day into which a start's minimum run time reaches. They stop at that day's
      end.
    config:
      meta:
        sections: [23.3.1.4.4.3]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, hour_number]
