models:
  - name: fuel_guarantee_terms
    description: >-
      The change that inaccurate fuel information made in each generator's guarantee. It leaves out what
      mitigation had already taken back.
    config:
      meta:
        sections: [23.4.3.3.3.3]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, generator_id, market]
