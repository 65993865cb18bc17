models:
  - name: shortfall_tests
    description: >-
      Output may fall short of dispatch by 15 minutes of the response rate or 100 MW, and a Market Party's
      by 200 MW; the MW are halved while an area is constrained.
    config:
      materialized: view
      meta:
        sections: [23.3.1.1.1.2]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, start]
          config: {tags: [shown_downstream]}
