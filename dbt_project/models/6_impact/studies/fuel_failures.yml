models:
  - name: fuel_failures
    description: >-
      The bids that fail the fuel test on a submission that raised their level, and those for which that
      is unknown. Only they can bring a fuel penalty.
    config:
      meta:
        sections: [23.4.3.3.3.1.2, 23.4.3.3.3.2.3]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, component]
