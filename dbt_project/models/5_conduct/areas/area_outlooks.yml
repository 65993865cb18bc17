models:
  - name: area_outlooks
    description: >-
      Each area's markets, as run and corrected, with what was known at the day's first close.
    config:
      meta:
        scaffold: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, area, market, is_corrected]
