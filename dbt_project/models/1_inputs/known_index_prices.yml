models:
  - name: known_index_prices
    description: >-
      Every version of every index price, with the time from which it was known. A price with no time of
      publication counts as known in time.
    data_tests:
      - grain:
          arguments:
            columns: [fuel, date, published_at, version]
