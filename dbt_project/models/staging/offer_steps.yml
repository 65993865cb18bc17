models:
  - name: offer_steps
    description: >-
      The steps of each bid curve. A step covers (from_mw, to_mw], clipped to minimum generation and
      the upper limit; one clipped to nothing is dropped.
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, step]
          config:
            where: market_day in (select market_day from assessed_days)
