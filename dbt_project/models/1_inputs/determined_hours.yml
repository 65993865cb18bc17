models:
  - name: determined_hours
    description: >-
      The hours of the days assessed that each determination in force covers.
    data_tests:
      - grain:
          arguments:
            columns: [determination_id, generator_id, market, hour]
