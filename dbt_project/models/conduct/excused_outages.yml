models:
  - name: excused_outages
    description: >-
      The MW excused in each hour: forced and scheduled outages, and deratings that the ISO found
      justified. An outage in any part of an hour excuses all of it.
    config:
      meta:
        sections: [23.3.1.1.2]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, hour]
