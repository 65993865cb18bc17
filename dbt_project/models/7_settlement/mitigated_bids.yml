models:
  - name: mitigated_bids
    description: >-
      The default bids that stand. A default bid caps a whole component, so every piece of that hour's
      curve is listed.
    config:
      meta:
        sections: [23.4.2, 23.4.2.2.1]
        published: true
        asset: sanctions
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, component, from_mw]
    columns:
      - {name: default_bid, description: "The lower of the bid and its reference level; for a maximum value, the higher"}
      - {name: procedure, description: "automated, reliability, guarantee, proposed (awaits consultation, and changes no payment) or imposed (after it)"}
