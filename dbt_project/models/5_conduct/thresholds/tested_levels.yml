models:
  - name: tested_levels
    description: >-
      The level from which each threshold is worked. Where the reference level is unknown it is a bound on
      it, if there is one. The time-based total is measured by its rise, so its level is zero.
    config:
      meta:
        sections: [23.3.1.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, basis, component, from_hour, from_mw]
