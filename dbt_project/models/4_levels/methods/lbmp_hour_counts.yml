models:
  - name: lbmp_hour_counts
    description: >-
      How many hours count toward each LBMP-based level, and how many of them are its lowest quarter.
      Where today's fuel has enough of its own, only those count.
    config:
      meta:
        sections: [23.3.1.4.1.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [fuel_case]
