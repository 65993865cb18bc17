models:
  - name: penalty_multipliers
    description: >-
      Each penalty's multiplier. Instances are counted by day, this one included. It is provisional if it
      would be lower without the earlier penalties that are not yet imposed.
    config:
      meta:
        sections: [23.4.3.4, 23.4.3.4.1, 23.4.3.4.2, 23.4.3.4.3, 23.4.3.4.4]
    data_tests:
      - grain:
          arguments:
            columns: [penalty_id]
