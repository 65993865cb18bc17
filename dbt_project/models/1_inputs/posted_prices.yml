models:
  - name: posted_prices
    description: >-
      Posted LBMPs, and where none is posted for NYCA, the mean of the 11 load zones, weighted by load
      where all of it is known.
    data_tests:
      - grain:
          arguments:
            columns: [location, market, hour]
