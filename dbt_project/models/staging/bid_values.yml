models:
  - name: bid_values
    description: >-
      Every component of each bid other than the curve, one to a row, on the days assessed.
    config:
      materialized: view
      meta:
        grain: [generator_id, market, hour, component]
