models:
  - name: physically_withheld_hours
    description: >-
      The hours in which a generator's withholding failed both conduct and impact, or may have. An
      accepted explanation takes out the MW that were priced out of the market.
    config:
      meta:
        sections: [23.4.3.3.1.1]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
