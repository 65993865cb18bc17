models:
  - name: history_hours
    description: >-
      Each past hour in which a generator was dispatched or had an ancillary bid accepted, with every
      reason for which a reference level may leave it out. fuel_use tells apart the fuels and prices of a
      day.
    config:
      meta:
        sections: [23.3.1.4.1.1]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [rule_set, generator_id, market, hour]
