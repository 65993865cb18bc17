models:
  - name: mixed_fuel_cases
    description: >-
      The cases whose history holds a fuel other than today's. Only they need each fuel counted.
    config:
      meta:
        scaffold: true
    data_tests:
      - grain:
          arguments:
            columns: [fuel_case]
