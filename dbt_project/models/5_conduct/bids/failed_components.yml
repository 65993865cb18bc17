models:
  - name: failed_components
    description: >-
      The components that failed conduct in an hour. When the time-based parameters fail together, each
      one that rose and was not justified has failed.
    config:
      meta:
        sections: [23.3.1.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, basis, component]
