models:
  - name: day_ahead_shares
    description: >-
      The percentage of each Load Serving Entity's load that it scheduled day-ahead, over the four weeks
      before the day.
    config:
      meta:
        sections: [23.4.4.2.2]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, party_id]
