models:
  - name: fuel_bias
    description: >-
      Market Parties whose recent fuel submissions differed from what they paid. A candidate for
      suspension overstated on balance, over a week or more; only a determination suspends.
    config:
      meta:
        sections: [23.3.1.4.7.8]
        published: true
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, party_id]
