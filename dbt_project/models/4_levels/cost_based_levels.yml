models:
  - name: cost_based_levels
    description: >-
      The level from costs agreed in consultation, at the fuel price in use. It serves where history is
      too short, and is blank where it needs a fuel price that is not known.
    config:
      meta:
        sections: [23.3.1.4.1.3]
        published: true
        asset: levels
        reads_history: true
        stands_for: [stated_levels]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, basis, component, first_hour]
    columns:
      - {name: first_hour, description: "The first hour of the day in which this figure held"}
      - {name: agreed_on, description: "When the costs or the level were agreed"}
