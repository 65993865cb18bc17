models:
  - name: level_requests
    description: >-
      The generators and markets that need levels on a day, and up to how many MW. With outage data
      loaded, capability that was not bid needs a level too, and a late start needs the levels of the days
      before it.
    config:
      meta:
        sections: [23.3.1.4.1]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, generator_id, market]
