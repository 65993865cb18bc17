models:
  - name: fuel_penalty_energy
    description: >-
      The MWh of each of the Market Party's own generators in the hours of a fuel penalty. In real time it
      is the largest of the day-ahead schedule, the real-time schedule and the output.
    config:
      meta:
        sections: [23.4.3.3.3.3]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
