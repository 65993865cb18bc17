models:
  - name: incremental_observations
    description: >-
      Accepted incremental bids, counted by day and by the blocks that they speak for. An eligible hour
      gives each block in which MW were accepted the price of the highest. Self-scheduled MW were not
      accepted.
    config:
      meta:
        sections: [23.3.1.4.1.1]
        shows_excluded: true
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [rule_set, generator_id, market, observed_day, fuel_use, first_band, last_band, value, excluded_at, corrected_excluded_at]
