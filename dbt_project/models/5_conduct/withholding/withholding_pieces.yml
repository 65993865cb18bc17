models:
  - name: withholding_pieces
    description: >-
      The priced pieces that may keep MW out of the market: those that fail, at the corrected level too,
      and those that cannot be tested. An hour that ran on a default bid has none.
    config:
      meta:
        sections: [23.3.1.1.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, component, from_mw]
