models:
  - name: departing_components
    description: >-
      Cost components that passed conduct as run, yet are far enough above their reference level to be
      studied for a Section 205 filing.
    config:
      meta:
        sections: [23.3.2.3]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, component]
