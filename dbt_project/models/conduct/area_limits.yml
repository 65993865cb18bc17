models:
  - name: area_limits
    description: >-
      The largest rise that passes in each Constrained Area: the posted threshold, else 2% of the
      average price times 8760 over the Constrained Hours. Prices are adjusted by the fuel of the
      area's largest generator. With neither, there is no row.
    config:
      meta:
        sections: [23.3.1.2.2.1, 23.3.1.2.2.3]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, area, market, is_corrected]
    columns:
      - {name: is_corrected, description: "Worked from the latest fuel index rather than what was known as the day opened"}
      - {name: threshold, description: "The largest rise over a reference level that passes, in $/MWh"}
