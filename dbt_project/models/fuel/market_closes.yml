models:
  - name: market_closes
    description: >-
      When each market closed for each hour, and the vintage of the fuel index that was known by
      then.
    config:
      meta:
        sections: [23.3.1.4.7.7]
    data_tests:
      - grain:
          arguments:
            columns: [market, hour]
