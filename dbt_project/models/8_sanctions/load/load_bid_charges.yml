models:
  - name: load_bid_charges
    description: >-
      For each hour under the load bid measure, the real-time purchases above the Allowance Level and the
      premium on them. The measure applies from its decision on, and an hour with a negative LBMP pays no
      premium.
    config:
      meta:
        sections: [23.4.4.2.3, 23.4.4.3, 23.4.4.3.1, 23.4.4.3.3]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [party_id, zone, hour]
    columns:
      - {name: premium_payment, description: "Blank if it needs an LBMP that is missing"}
