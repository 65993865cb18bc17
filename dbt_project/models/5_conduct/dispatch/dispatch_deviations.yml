models:
  - name: dispatch_deviations
    description: >-
      The tests of output below and above dispatch. With no response rate, from the generator or its bid,
      a deviation can fail but not pass.
    config:
      meta:
        sections: [23.3.1.1.1.2]
        published: true
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, start]
    columns:
      - {name: generator_limit_mw, description: "The largest deviation allowed to the generator in this direction; blank with no deviation or no response rate"}
