models:
  - name: level_gaps
    description: >-
      In the split edition's real-time market, the original reference level less the updated one, at the
      largest of the three MWh figures. The original is the lesser of the bid and the level that was used.
    config:
      meta:
        sections: [23.4.3.3.3.4]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, hour]
