models:
  - name: supplied_prices
    description: >-
      The rows of the ISO's own studies that answer each of ours. A penalty study takes rows that
      name one of the affiliates before those that name no one. A conduct row that names a Market
      Party bears on that party alone.
    config:
      meta:
        sections: [23.3.2.2.1]
    data_tests:
      - grain:
          arguments:
            columns: [study, group_id, party_id, market, hour, location, product]
