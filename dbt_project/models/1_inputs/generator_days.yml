models:
  - name: generator_days
    description: >-
      Each generator on each day. One that bids with no generators row is inferred: its own party, with no
      fuel, at NYCA.
    config:
      meta:
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, generator_id]
