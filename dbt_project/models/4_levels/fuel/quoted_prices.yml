models:
  - name: quoted_prices
    description: >-
      Each fuel's index for a day: that of the latest date published when it was used, which carries
      forward a few days. Of that date's prices an outlook takes the newest that it knows, so an index
      first published after the close corrects nothing.
    config:
      meta:
        sections: [23.3.1.4.7]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, vintage, is_corrected, price_day, used_at, fuel]
