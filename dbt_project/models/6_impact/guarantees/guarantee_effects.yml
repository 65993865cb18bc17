models:
  - name: guarantee_effects
    description: >-
      Whether each bid in a guarantee test had an impact: the test failed, and its default bid lowers the
      guaranteed cost in its hour.
    config:
      meta:
        sections: [23.3.2.1.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [study, generator_id, market, hour, component]
