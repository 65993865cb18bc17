models:
  - name: constrained_hours
    description: >-
      The hours in which an area had a binding constraint or a Storm Watch, for any part of the hour.
    data_tests:
      - grain:
          arguments:
            columns: [area, market, hour]
