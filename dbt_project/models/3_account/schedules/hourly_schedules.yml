models:
  - name: hourly_schedules
    description: >-
      Each hour's schedule, as loaded or as inferred.
    config:
      materialized: view
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
          config: {tags: [shown_downstream]}
