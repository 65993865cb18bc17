models:
  - name: conduct_tests
    description: >-
      Each piece of a bid against the thresholds that apply in its hour. Under an area's threshold, day-
      ahead takes that alone and real time the general one too; reserves and parameters keep the general
      ones.
    config:
      meta:
        sections: [23.3.1.2.1, 23.3.1.2.2.5]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, basis, component, from_mw]
          config: {tags: [shown_downstream]}
