models:
  - name: rule_set_hours
    description: >-
      The hours of history that each version of the rules reads, and the reasons of the calendar for which
      a reference level may leave one out.
    config:
      meta:
        sections: [23.3.1.4.1.1]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [rule_set, hour]
