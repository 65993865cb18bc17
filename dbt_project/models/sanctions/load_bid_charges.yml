models:
  - name: load_bid_charges
    description: >-
      For each hour under the load bid measure, the real-time purchases above the Allowance Level
      and the premium on them.
    config:
      meta:
        sections: [23.4.4.2.3, 23.4.4.3, 23.4.4.3.1, 23.4.4.3.2, 23.4.4.3.3]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [party_id, zone, hour]
