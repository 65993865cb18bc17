models:
  - name: fuel_cases
    description: >-
      Each distinct fuel situation of a generator's day. Levels are worked once for each, however
      many hours and bases share it.
    config:
      meta:
        sections: [23.3.1.4.7]
    data_tests:
      - grain:
          arguments:
            columns: [fuel_case]
