models:
  - name: penalty_events
    description: >-
      The determinations about each penalty of the days assessed, in the order in which they take effect.
      The penalty's ID gives its kind, market and Market Party.
    config:
      meta:
        sections: [23.4.3.5.1]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [determination_id]
