models:
  - name: model_states
    description: >-
      How each generator ended the day before, by its schedule. `hours_in_state` is blank if that did not
      change all day.
    config:
      meta:
        sections: [23.3.2.2.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, generator_id, market]
