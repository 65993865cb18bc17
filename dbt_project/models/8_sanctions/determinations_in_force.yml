models:
  - name: determinations_in_force
    description: >-
      The latest version of each determination. They take effect by day of decision, then in the order
      loaded.
    data_tests:
      - grain:
          arguments:
            columns: [determination_id]
