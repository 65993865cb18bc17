models:
  - name: known_submissions
    description: >-
      Every version of every fuel submission, with the time from which it was known.
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, submitted_at, version]
