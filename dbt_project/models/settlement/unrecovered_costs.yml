models:
  - name: unrecovered_costs
    description: >-
      A day's bid costs less its revenue, as offered: our stand-in for the guarantee formula of
      Attachment C. It is blank where a price, a bid or a schedule that it needs is missing.
    config:
      meta:
        sections: [23.3.2.1.2]
    data_tests:
      - grain:
          arguments:
            columns: [market_day, generator_id, market]
