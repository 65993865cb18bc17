models:
  - name: average_price_effects
    description: >-
      Whether automated mitigation would raise the day's average day-ahead price at a Constrained Area's
      locations, in which case it is not applied.
    config:
      meta:
        sections: [23.4.2.2.5.1]
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market, group_id, party_id]
