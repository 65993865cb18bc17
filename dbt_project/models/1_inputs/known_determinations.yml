models:
  - name: known_determinations
    description: >-
      Every version of every determination, with the time from which it was known.
    data_tests:
      - grain:
          arguments:
            columns: [determination_id, version]
