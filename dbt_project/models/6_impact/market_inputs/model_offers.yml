models:
  - name: model_offers
    description: >-
      Each hour's bid as the market model takes it. A generator with a schedule and no bid is fixed at its
      schedule. `must_run_mw` is set where the model may not turn the generator off.
    config:
      meta:
        sections: [23.3.2.2.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
