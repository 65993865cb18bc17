models:
  - name: area_average_prices
    description: >-
      The Average Price of each area's year at its generators' locations, adjusted for fuel, and whether
      enough of the year's hours have a price.
    config:
      meta:
        sections: [23.3.1.2.2.1]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, area, market, is_corrected]
