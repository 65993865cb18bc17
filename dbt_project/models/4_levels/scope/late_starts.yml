models:
  - name: late_starts
    description: >-
      The start-up bids of the days assessed that may include the next day's costs.
    config:
      meta:
        sections: [23.3.1.4.4.3]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
