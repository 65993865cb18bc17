models:
  - name: bid_values
    description: >-
      Every component of each bid other than the curve, one to a row, on the days assessed.
    config:
      materialized: view
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, component]
          config: {tags: [shown_downstream]}
