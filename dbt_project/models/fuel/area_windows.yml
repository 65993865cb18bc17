models:
  - name: area_windows
    description: >-
      The whole months behind each area's formula, and the Constrained Hours in them. Storm Watch
      minutes count in real time for the In-City area.
    config:
      meta:
        sections: [23.3.1.2.2.1, 23.3.1.2.2.3]
    data_tests:
      - grain:
          arguments:
            columns: [market_day, area, market]
