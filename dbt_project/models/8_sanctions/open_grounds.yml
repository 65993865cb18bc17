models:
  - name: open_grounds
    description: >-
      Each Market Party's conduct that could not be tested on a day, and so may or may not be a ground for
      a penalty.
    config:
      meta:
        sections: [23.4.3.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market, party_id, kind]
          config: {tags: [shown_downstream]}
