models:
  - name: counted_starts
    description: >-
      The starts that a guarantee covers. A run has one start, so real time counts only those beyond the
      day-ahead ones, and only if the run gave output.
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
