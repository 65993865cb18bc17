models:
  - name: generator_hours
    description: >-
      Each hour in which a generator bid or was scheduled, with its bid, schedule and price, and
      whether the hour was competitive.
    config:
      meta:
        sections: [23.3.1.4.1.1]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
          config:
            where: market_day in (select market_day from assessed_days)
