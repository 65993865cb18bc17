models:
  - name: thin_hours
    description: >-
      The hours in which the loaded bids and imports cannot meet half of the load. The model's price
      impact is then untestable, since an analyst may hold one Market Party's bids only.
    config:
      meta:
        sections: [23.3.2.2.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [market, hour]
