models:
  - name: time_thresholds
    description: >-
      A time-based parameter may rise by three hours, and all of them together by six.
    config:
      materialized: view
      meta:
        sections: [23.3.1.2.1.4]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, basis, component, from_hour, from_mw]
          config: {tags: [shown_downstream]}
