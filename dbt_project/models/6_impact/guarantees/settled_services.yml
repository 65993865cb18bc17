models:
  - name: settled_services
    description: >-
      The reserves and regulation that each hour settles. In real time only MW above the day-ahead
      schedule count.
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, product]
