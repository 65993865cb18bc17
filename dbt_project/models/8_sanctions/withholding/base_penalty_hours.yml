models:
  - name: base_penalty_hours
    description: >-
      The MW and price of each Mitigated Hour. An hour with a negative price is none.
    config:
      meta:
        sections: [23.4.3.2, 23.4.3.3.1, 23.4.3.3.1.2]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [kind, party_id, subject, market, hour, product]
    columns:
      - {name: subject, description: "The generator, or for a load bid the zone"}
      - {name: is_charged, description: "The hour failed both tests, or a determination sanctions it"}
      - {name: charge, description: "MW times price; blank unless is_charged"}
