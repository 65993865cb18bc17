models:
  - name: state_loads
    description: >-
      The state's load and net imports in each hour that has load: the NYCA row, else the sum of the
      zones.
    data_tests:
      - grain:
          arguments:
            columns: [hour]
