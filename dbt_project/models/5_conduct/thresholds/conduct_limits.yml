models:
  - name: conduct_limits
    description: >-
      Each level beside its threshold from each set. A section is blank where that set has none for it.
    config:
      meta:
        sections: [23.3.1.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, basis, component, from_hour, from_mw]
