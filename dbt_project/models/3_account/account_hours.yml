models:
  - name: account_hours
    description: >-
      Every hour of each generator, in each market that has bids, schedules or dispatch on an assessed
      day.
    config:
      materialized: view
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
          config: {tags: [shown_downstream]}
