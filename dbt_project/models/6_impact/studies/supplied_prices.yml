models:
  - name: supplied_prices
    description: >-
      The rows of the ISO's own studies that answer each of ours. A row that names the Market Party comes
      before one that names an affiliate, and that before one that names no one.
    config:
      meta:
        sections: [23.3.2.2.1]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [study, group_id, audience, market, hour, location, product]
