models:
  - name: fuel_energy_terms
    description: >-
      Each generator's MWh times the change that it is charged for: in LBMP, or in the split edition's
      real-time market, between the reference levels.
    config:
      meta:
        sections: [23.4.3.3.3.3]
        published: true
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
    columns:
      - {name: price_change, description: "The change in LBMP, or between the reference levels"}
      - {name: charge, description: "MWh times price_change; blank if either is unknown"}
