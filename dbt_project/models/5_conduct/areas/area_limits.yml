models:
  - name: area_limits
    description: >-
      The largest rise that passes in each Constrained Area: the posted threshold, else 2% of the Average
      Price times 8760 over the Constrained Hours. The formula needs most of its year's prices. With those
      and no Constrained Hours it does not apply, and there is no row.
    config:
      meta:
        sections: [23.3.1.2.2.1]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, area, market, is_corrected]
    columns:
      - {name: is_corrected, description: "Worked from the latest version of each input rather than the first"}
      - {name: threshold, description: "The largest rise over a reference level that passes, in $/MWh; blank if unknown"}
      - {name: lacks, description: "Why the threshold is unknown"}
