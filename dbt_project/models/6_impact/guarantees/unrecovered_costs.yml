models:
  - name: unrecovered_costs
    description: >-
      A day's losses added up, as offered. A self-committed day has none. It is blank where a price, a bid
      or a schedule that it needs is missing.
    config:
      meta:
        sections: [23.3.2.1.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, generator_id, market]
