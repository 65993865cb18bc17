models:
  - name: known_new_capacity
    description: >-
      Every version of each record of New Capacity, which is known before it commences.
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, version]
