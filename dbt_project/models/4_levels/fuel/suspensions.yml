models:
  - name: suspensions
    description: >-
      How long the ISO stops using a Market Party's submissions: six months from the latest inaccurate one
      at first, then a year. Occurrences are counted by party, across its generators, and do not pass with
      a sale.
    config:
      meta:
        sections: [23.3.1.4.7.8]
    data_tests:
      - grain:
          arguments:
            columns: [determination_id]
