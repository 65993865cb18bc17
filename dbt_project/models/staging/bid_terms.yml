models:
  - name: bid_terms
    description: >-
      What each bid states beside its curve, with standing commitment data where the hour states
      none.
    config:
      materialized: view
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
          config:
            tags: [shown_downstream]
