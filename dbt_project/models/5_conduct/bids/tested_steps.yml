models:
  - name: tested_steps
    description: >-
      The steps of each curve, cut in a reliability commitment where its accepted MW begin and end.
    config:
      materialized: view
      meta:
        sections: [23.3.1.2.3.3]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, from_mw]
          config: {tags: [shown_downstream]}
