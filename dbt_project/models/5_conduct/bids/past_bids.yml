models:
  - name: past_bids
    description: >-
      What the generators that failed conduct bid on each day in view, whether or not it was accepted.
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, component, market_day, from_mw, to_mw, top_mw, bid]
