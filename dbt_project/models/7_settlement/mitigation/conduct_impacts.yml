models:
  - name: conduct_impacts
    description: >-
      Each component that failed conduct as run, or may have, with its price and guarantee impact. Each is
      true, false or unknown. A day-ahead start-up bid answers for a price impact in its own or a later
      hour.
    config:
      meta:
        sections: [23.3.2.1]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, component]
