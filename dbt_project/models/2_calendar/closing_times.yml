models:
  - name: closing_times
    description: >-
      When each market closed for each hour.
    config:
      meta:
        sections: [23.3.1.4.7.7]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [market, hour]
