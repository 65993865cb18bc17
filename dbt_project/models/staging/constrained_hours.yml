models:
  - name: constrained_hours
    description: >-
      The hours in which an area had a binding constraint or a Storm Watch, for any part of the
      hour.
    config:
      meta:
        sections: [23.3.1.2.2.1, 23.3.1.2.2.2]
    data_tests:
      - grain:
          arguments:
            columns: [area, market, hour]
