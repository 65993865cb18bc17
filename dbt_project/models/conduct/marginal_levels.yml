models:
  - name: marginal_levels
    description: >-
      The reference level at a generator's scheduled MW: that of minimum generation if it ran no
      higher, else that of the block.
    config:
      meta:
        sections: [23.3.1.3.1.1]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, basis]
