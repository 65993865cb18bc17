models:
  - name: level_impacts
    description: >-
      The split edition's own real-time LBMP test: a bid has an impact if the LBMP lies between its
      updated reference level and the lesser of the bid and the level that was used.
    config:
      meta:
        sections: [23.4.3.3.3.2.2]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, hour]
