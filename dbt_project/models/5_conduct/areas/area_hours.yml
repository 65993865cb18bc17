models:
  - name: area_hours
    description: >-
      The hours of each generator in a Constrained Area, and whether the area's thresholds apply in them.
      A day-ahead start takes them if its own hour, or a later one of the day, is constrained.
    config:
      meta:
        sections: [23.3.1.2.2, 23.3.1.2.2.2]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
