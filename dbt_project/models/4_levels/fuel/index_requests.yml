models:
  - name: index_requests
    description: >-
      The index prices that each outlook needs: those used at each close of its day and of its history,
      and those of the days on which levels were agreed and of a Constrained Area's year.
    config:
      meta:
        scaffold: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, vintage, is_corrected, price_day, used_at]
