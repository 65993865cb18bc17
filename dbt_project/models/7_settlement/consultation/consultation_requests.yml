models:
  - name: consultation_requests
    description: >-
      Each Consultation Request: timely, late, or a repeat on results that were already consulted on. Only
      a timely one can be answered.
    config:
      meta:
        sections: [23.3.3.3.1.4, 23.3.3.3.1.4.1, 23.3.3.3.1.4.3]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market, party_id, received_on, generator_id]
    columns:
      - {name: generator_id, description: "The generator that it names; blank for the whole Market Party"}
