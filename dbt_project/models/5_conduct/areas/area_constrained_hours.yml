models:
  - name: area_constrained_hours
    description: >-
      The Constrained Hours in each area's year. Storm Watch minutes count in real time for the In-City
      area.
    config:
      meta:
        sections: [23.3.1.2.2.1]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, area, market]
