models:
  - name: guarantee_members
    description: >-
      The bids that each guarantee test replaces. Where verifiable costs were accepted, a Market Party's
      test is made again as the study verified_costs.
    config:
      meta:
        sections: [23.3.3.3.2.2]
    data_tests:
      - grain:
          arguments:
            columns: [study, generator_id, market, hour, component]
