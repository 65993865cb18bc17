models:
  - name: justified_bids
    description: >-
      Bids that the ISO found consistent with competitive behaviour. No further action is taken on them.
    config:
      meta:
        sections: [23.3.3.1]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, component]
