models:
  - name: in_city_fuel_thresholds
    description: >-
      In the fuel test, an In-City generator committed day-ahead for local reliability has a threshold of
      zero.
    config:
      materialized: view
      meta:
        sections: [23.4.3.3.3.1.3]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, basis, component, from_hour, from_mw]
          config: {tags: [shown_downstream]}
