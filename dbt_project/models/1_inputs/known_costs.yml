models:
  - name: known_costs
    description: >-
      Every version of each generator's cost data, with the time from which it was known. A term that is
      left blank is none.
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, agreed_on, version]
