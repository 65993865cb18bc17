models:
  - name: load_bid_rebates
    description: >-
      The day's premiums, shared by the energy that each Market Party scheduled day-ahead. Each share is
      rounded down, and the cents left over go to the largest remainders. The shares are blank if a
      premium is.
    config:
      meta:
        sections: [23.4.4.3.2]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, party_id]
