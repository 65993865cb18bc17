models:
  - name: reference_levels
    description: >-
      The level against which each component of a bid is tested. A row holds for hours in [from_hour,
      to_hour) and MW in (from_mw, to_mw]. Where no method has data there is no row, and the bid's flag
      says why.
    config:
      meta:
        sections: [23.3.1.4]
        published: true
        asset: levels
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, basis, component, from_hour, from_mw]
    columns:
      - {name: basis, description: "as_run, corrected, fuel_test or verified_costs; the last three only in hours where they may differ"}
      - {name: value, description: "The reference level, in the component's unit"}
      - {name: method, description: "bid_based, lbmp_based, cost_based, iso_estimate, similar_units or new_capacity"}
      - {name: reason, description: "Why this method, and whether the block was filled, capped or lifted"}
      - {name: history_days, description: "How many of the previous 90 days the generator bid or ran on"}
      - {name: is_inferred, description: "The level rests on an inferred generator or schedule"}
      - {name: is_index_carried, description: "The day's own fuel index was not known at the close, so an earlier day's stood in, as its price or to screen a submission"}
