models:
  - name: fuel_energy_terms
    description: >-
      Each of the Market Party's own generators' MWh, and the change that it is charged for: in
      LBMP, or in the split edition's real-time market, the gap between the reference levels at that
      output.
    config:
      meta:
        sections: [23.4.3.3.3.3, 23.4.3.3.3.4]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
