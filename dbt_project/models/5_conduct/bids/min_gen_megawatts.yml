models:
  - name: min_gen_megawatts
    description: >-
      The MW over which a minimum generation cost that is bid for zero MW is spread: the reference level
      of those MW.
    config:
      meta:
        sections: [23.3.1.2.1.1]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, basis]
