models:
  - name: history_hours
    description: >-
      Each past hour in which a generator had a bid accepted, with the fuel burned and every reason
      for which a reference level may leave it out.
    config:
      meta:
        sections: [23.3.1.4.1.1, 23.3.1.4.1.2]
    data_tests:
      - grain:
          arguments:
            columns: [rule_set, generator_id, market, hour]
