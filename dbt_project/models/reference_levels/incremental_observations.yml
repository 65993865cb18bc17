models:
  - name: incremental_observations
    description: >-
      Accepted incremental bids, counted by day and by the blocks that they speak for. An eligible
      hour gives each block in which it was scheduled the price of the highest MW scheduled there.
    config:
      meta:
        sections: [23.3.1.4.1.1]
        shows_excluded: true
    data_tests:
      - grain:
          arguments:
            columns: [rule_set, generator_id, market, observed_day, observed_fuel, first_band, last_band, value]
