models:
  - name: stated_levels
    description: >-
      Levels from costs agreed before the day, and the ISO's estimates. Of cost data and a level
      stated outright, the later counts.
    config:
      meta:
        sections: [23.3.1.4.1.3, 23.3.1.4.2.1, 23.3.1.4.4.2, 23.3.1.4.8]
    data_tests:
      - grain:
          arguments:
            columns: [fuel_case, component, method]
