models:
  - name: consultation_deadlines
    description: >-
      Each deadline of each consultation, who it falls on, and when it was met. Whether one is overdue
      depends on the date asked about, so no model says so.
    config:
      meta:
        sections: [23.3.3.3.1.2, 23.3.3.3.1.3]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market, party_id, duty]
    columns:
      - {name: if_missed, description: "What follows when the date passes"}
