models:
  - name: stated_levels
    description: >-
      Levels from agreed costs, and the ISO's estimates. Of cost data and a level stated outright, the
      later counts.
    config:
      meta:
        sections: [23.3.1.4.8]
    data_tests:
      - grain:
          arguments:
            columns: [fuel_case, component, method]
