models:
  - name: economically_withheld_hours
    description: >-
      The MW priced out of the market in the hours that had a price impact and that a determination
      sanctions. Reserves and regulation have their own price, and MW charged as physical withholding are
      not charged again.
    config:
      meta:
        sections: [23.4.1]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, product]
