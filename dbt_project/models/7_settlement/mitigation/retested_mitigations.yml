models:
  - name: retested_mitigations
    description: >-
      Each failing component after corrections and consultation. A corrected level retests every
      mitigation but an automated incremental one, which earns the additional payment instead. An accepted
      explanation ends any that is not automated.
    config:
      meta:
        sections: [23.3.3.1, 23.3.3.3.1.7.1]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, component]
