models:
  - name: settled_hours
    description: >-
      The MW that each hour settles, and the range of output that its guarantee covers. In real time both
      start from the day-ahead schedule, and the guarantee ends at the lower of schedule and output.
    config:
      meta:
        sections: [23.4.2.2.2, 23.4.2.2.4.1, 23.4.3.3.5]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
