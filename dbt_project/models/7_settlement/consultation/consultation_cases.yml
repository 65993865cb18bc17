models:
  - name: consultation_cases
    description: >-
      Each matter for consultation, with its deadlines in business days and what has been done. The dates
      are those of its latest window.
    config:
      meta:
        sections: [23.3.3, 23.3.3.2.1, 23.3.3.3, 23.3.3.3.1.3.1, 23.3.3.3.1.3.2, 23.3.3.3.1.3.3, 23.3.3.3.1.7.3]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market, party_id]
    columns:
      - {name: ground, description: "reliability, guarantee, price (a proposed default bid), or none where only events are on record"}
      - {name: amount, description: "By how much mitigation lowered the Market Party's guarantee payments; blank if any of them is unknown"}
      - {name: outcome, description: "explanation_accepted, levels_revised, request_denied, request_too_late or decided_too_late; blank while undecided"}
