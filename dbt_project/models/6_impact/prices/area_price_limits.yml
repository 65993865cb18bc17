models:
  - name: area_price_limits
    description: >-
      In a constrained hour, the area's threshold limits the rise in price at the locations of a
      Constrained Area whose generator failed conduct.
    config:
      meta:
        sections: [23.3.2.1.3]
    data_tests:
      - grain:
          arguments:
            columns: [study, group_id, market, hour, location]
