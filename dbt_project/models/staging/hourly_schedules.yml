models:
  - name: hourly_schedules
    description: >-
      Each hour's schedule, as loaded or as inferred.
    config:
      materialized: view
      meta:
        grain: [generator_id, market, hour]
