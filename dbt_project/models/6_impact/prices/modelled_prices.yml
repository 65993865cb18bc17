models:
  - name: modelled_prices
    description: >-
      The model's difference between two runs, laid on posted prices. The posted price is the price as
      offered, unless the hour ran on a default bid, when it is the reference price.
    config:
      meta:
        sections: [23.3.2.2.2]
    data_tests:
      - grain:
          arguments:
            columns: [study, group_id, market, hour, location, product]
