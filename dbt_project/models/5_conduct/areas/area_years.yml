models:
  - name: area_years
    description: >-
      The whole months behind each area's formula, and the fuel of its largest generator, by which their
      prices are adjusted.
    config:
      meta:
        sections: [23.3.1.2.2.1]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, area]
