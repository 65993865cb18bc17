models:
  - name: uneconomic_production
    description: >-
      Energy is uneconomic if it is scheduled at an LBMP below 20 percent of its level, and adds to
      congestion. The level is that of minimum generation if it ran no higher, else that of the block. At
      a level of zero or less the LBMP must be below the level itself.
    config:
      meta:
        sections: [23.3.1.3, 23.3.1.3.1, 23.3.1.3.1.1]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
