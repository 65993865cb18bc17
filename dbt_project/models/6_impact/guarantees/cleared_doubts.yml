models:
  - name: cleared_doubts
    description: >-
      The untestable bids in a Constrained Area that had no price impact, since no price rose in the ISO's
      study of their hour.
    config:
      meta:
        sections: [23.3.2.1.1]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, component]
