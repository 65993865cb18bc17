models:
  - name: like_submissions
    description: >-
      For each hour with a submission, the day's first hour that has the same fuels and prices, so that
      their history is adjusted together.
    config:
      meta:
        scaffold: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
