models:
  - name: possible_default_bids
    description: >-
      The default bids, with the lowest that each untestable bid could have had. An unknown start-up or time
      level is at least zero, and storage has its floor. Any other has no bound, and leaves its default bid
      blank.
    config:
      materialized: view
      meta:
        sections: [23.3.2.1.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, basis, component, from_mw]
          config: {tags: [shown_downstream]}
