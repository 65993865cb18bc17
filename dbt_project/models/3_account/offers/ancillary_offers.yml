models:
  - name: ancillary_offers
    description: >-
      Each reserve and regulation bid with its schedule and posted price. Where the energy schedule is
      inferred, a bid counts as accepted unless a posted price is below it.
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, product]
