models:
  - name: start_hours
    description: >-
      The hours in which a start matters: each start in view, and each bid of the days assessed that puts
      a cost on one.
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
