models:
  - name: revised_vintages
    description: >-
      The fuels whose index, somewhere in a day's history, is no longer what was known at a vintage.
    config:
      meta:
        sections: [23.3.1.4.7]
    data_tests:
      - grain:
          arguments:
            columns: [market_day, vintage, fuel]
