models:
  - name: level_days
    description: >-
      The days that need reference levels: those assessed, and the days before them on which a late-day
      start-up level looks back. Days with the same rule_set choose their observations alike.
    config:
      meta:
        scaffold: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day]
