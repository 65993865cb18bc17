models:
  - name: time_totals
    description: >-
      The time-based parameters of a bid added up, counting only rises. One that the ISO found justified
      counts toward no total, and one with no level may have risen by all of itself.
    config:
      meta:
        sections: [23.3.1.2.1.4]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, basis]
