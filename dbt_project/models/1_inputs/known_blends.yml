models:
  - name: known_blends
    description: >-
      Every version of every blend's shares, with the time from which it was known.
    data_tests:
      - grain:
          arguments:
            columns: [blend, fuel, valid_from, version]
