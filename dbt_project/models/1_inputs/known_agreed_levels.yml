models:
  - name: known_agreed_levels
    description: >-
      Every version of every level that was stated outright, with the time from which it was known.
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, component, method, agreed_on, version]
