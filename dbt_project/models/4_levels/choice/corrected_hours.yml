models:
  - name: corrected_hours
    description: >-
      The hours in which a correction changes a level, or the threshold of the generator's Constrained
      Area. Only they have a corrected basis.
    config:
      meta:
        scaffold: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
