models:
  - name: fuel_cases
    description: >-
      Each distinct state of knowledge and of fuel in a generator's day. Levels are worked once for each,
      however many hours and bases share it.
    config:
      meta:
        sections: [23.3.1.4.7]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [fuel_case]
