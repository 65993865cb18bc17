models:
  - name: forgone_passes
    description: >-
      Whether a Constrained Area's pass of the market model is forgone because no threshold could be met.
      It is never forgone in integer mode, if a bid other than incremental energy failed, or if the ISO
      had already mitigated an hour.
    config:
      meta:
        sections: [23.3.2.2.4]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market, group_id]
    columns:
      - {name: largest_impact, description: "The day's highest posted price less the lowest default bid"}
      - {name: lowest_threshold, description: "The smallest rise that any price test could fail beyond"}
