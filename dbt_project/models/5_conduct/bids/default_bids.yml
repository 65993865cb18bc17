models:
  - name: default_bids
    description: >-
      What each piece of a component would be under a default bid, for the days on which that component
      failed. It is unknown where the level is.
    config:
      meta:
        sections: [23.4.2.2.1.1]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, basis, component, from_mw]
