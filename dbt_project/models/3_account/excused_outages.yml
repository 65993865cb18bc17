models:
  - name: excused_outages
    description: >-
      The most MW that were out at any one moment of each hour, on forced or scheduled outages or on
      deratings that the ISO found justified.
    config:
      meta:
        sections: [23.3.1.1.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, hour]
