models:
  - name: withheld_capacity
    description: >-
      The MW that each generator withheld: those that it had and did not offer, and those priced out of
      the market. Neither counts what was excused, scheduled or delivered. Each is given as the least and
      the most that it can be.
    config:
      meta:
        sections: [23.3.1.1.2]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
