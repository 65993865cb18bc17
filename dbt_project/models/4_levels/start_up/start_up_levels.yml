models:
  - name: start_up_levels
    description: >-
      Each hour's start-up level: that of its down time, plus the net cost expected on the next day where
      the minimum run time reaches into it. If that cost is unknown so is the level, though it is no lower
      than without it.
    config:
      meta:
        sections: [23.3.1.4.4, 23.3.1.4.4.3, 23.3.1.4.4.3.1]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, basis]
