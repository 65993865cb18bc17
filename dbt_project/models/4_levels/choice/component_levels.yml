models:
  - name: component_levels
    description: >-
      The level of each component but the curve. Reserves have none in real time, and 10-minute non-
      synchronized reserves have a cap.
    config:
      meta:
        sections: [23.3.1.4.5, 23.3.1.4.6]
    data_tests:
      - grain:
          arguments:
            columns: [fuel_case, component, band]
