models:
  - name: area_places
    description: >-
      Where the generators of each Constrained Area are.
    config:
      meta:
        sections: [23.3.1.2.2.1]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, area, ptid, zone]
