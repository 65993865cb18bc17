models:
  - name: excess_tests
    description: >-
      Output that adds to congestion may exceed dispatch by 15 minutes of the response rate or 100 MW, and
      a Market Party's by 200 MW. We read a congestion component that lowers the generator's LBMP as
      adding to congestion.
    config:
      materialized: view
      meta:
        sections: [23.3.1.3.1.2]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, start]
          config: {tags: [shown_downstream]}
