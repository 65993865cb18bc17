models:
  - name: new_capacity_floors
    description: >-
      The floor under New Capacity's energy level: the mean day-ahead peak LBMP of its zone over the year
      before it began. It holds above above_mw, since only net additions count, and is unknown with no
      such prices.
    config:
      meta:
        sections: [23.3.1.4.3]
    data_tests:
      - grain:
          arguments:
            columns: [fuel_case]
