models:
  - name: open_windows
    description: >-
      The windows of the matters that have deadlines.
    config:
      meta:
        sections: [23.3.3.3.1.4.1]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market, party_id, opened_on]
