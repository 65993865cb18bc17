models:
  - name: min_run_carryovers
    description: >-
      The hours in which a generator completes the minimum run time of a start on the day before.
    config:
      meta:
        sections: [23.3.1.4.1.1, 23.3.1.4.1.2]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
