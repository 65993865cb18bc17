models:
  - name: offer_steps
    description: >-
      The steps of each bid curve on the days assessed. A step covers (from_mw, to_mw], clipped to minimum
      generation and the upper limit; one clipped to nothing is dropped.
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, step]
