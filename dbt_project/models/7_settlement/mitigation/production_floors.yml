models:
  - name: production_floors
    description: >-
      The default bid proposed for uneconomic production that had a price impact: the reference level as a
      minimum under the curve.
    config:
      meta:
        sections: [23.4.1]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, component, from_mw]
