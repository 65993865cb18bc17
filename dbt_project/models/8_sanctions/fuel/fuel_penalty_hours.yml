models:
  - name: fuel_penalty_hours
    description: >-
      The hours over which a fuel penalty is summed, once either impact test has failed: every hour in the
      split edition's day-ahead market, else those in which a bid on inaccurate information had an impact.
      is_counted is blank where that cannot be told.
    config:
      meta:
        sections: [23.4.3.3.3]
    data_tests:
      - grain:
          arguments:
            columns: [party_id, market, hour]
