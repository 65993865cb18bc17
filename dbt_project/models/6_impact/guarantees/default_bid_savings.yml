models:
  - name: default_bid_savings
    description: >-
      By how much a default bid on one component would lower the costs that a guarantee covers, on the
      actual schedule. A default minimum run time saves the loss of the hours after it, the run's tail,
      unless together they gain.
    config:
      meta:
        sections: [23.3.2.1.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, basis, component]
