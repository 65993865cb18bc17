models:
  - name: vintages
    description: >-
      For each hour, the day's earliest close at which the same things were known as at its own. Hours
      with one vintage share their levels, so it saves work and changes no result.
    config:
      meta:
        scaffold: true
    data_tests:
      - grain:
          arguments:
            columns: [market, hour]
