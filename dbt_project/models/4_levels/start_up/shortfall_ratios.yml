models:
  - name: shortfall_ratios
    description: >-
      The share of its minimum generation cost that a late start is expected not to recover in each hour
      of the next day, from the seven days before. It is unknown if none of them has both a price and a
      level. Our minimum generation level is one rate at any MW, so RefRate2 equals RefRate1.
    config:
      meta:
        sections: [23.3.1.4.4.3.2]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, hour_number, is_corrected]
