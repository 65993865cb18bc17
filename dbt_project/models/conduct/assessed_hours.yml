models:
  - name: assessed_hours
    description: >-
      Each generator's hours on the assessed days, with the circumstances that decide which
      thresholds apply.
    config:
      meta:
        sections: [23.3.1.2.2.2, 23.3.1.2.3, 23.3.1.2.3.1, 23.3.1.2.3.2, 23.3.3.1, 23.4.3.3.3.1.3]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
