models:
  - name: standing_bids
    description: >-
      The failing bids that a generator makes all the time. On at least half of the earlier days on which
      it bid, it bid about as much or more for the same MW, or at the same share of its curve.
    data_tests:
      - grain:
          arguments:
            columns: [market_day, generator_id, market, component, from_mw, bid]
