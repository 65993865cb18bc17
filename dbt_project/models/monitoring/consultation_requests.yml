models:
  - name: consultation_requests
    description: >-
      Each Consultation Request: timely, late, or a repeat on results that were already consulted
      on.
    config:
      meta:
        sections: [23.3.3.3.1.4, 23.3.3.3.1.4.1, 23.3.3.3.1.4.3]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market, party_id, received_on]
