models:
  - name: impact_results
    description: >-
      Every impact test: prices by hour and location, and guarantee payments by Market Party and day.
    config:
      meta:
        sections: [23.3.2, 23.3.2.2]
        published: true
        asset: impact
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market, study, test, party_id, hour, location, group_id, product, generator_id, scope]
    columns:
      - {name: study, description: "conduct, fuel, physical, dispatch, uneconomic or verified_costs"}
      - {name: test, description: "lbmp, ancillary or guarantee"}
      - {name: as_offered, description: "The price or payment with the conduct"}
      - {name: reference, description: "The price or payment without it"}
      - {name: threshold, description: "The highest price or payment that passes"}
      - {name: source, description: "study (the ISO's), model, settlement (our guarantee formula) or levels (the split edition's real-time test)"}
      - {name: group_id, description: "Whose bids were replaced together: a Constrained Area, rest_of_state, or a Market Party with its affiliates"}
      - {name: model_error, description: "The mean absolute error of the model's backcast there that day"}
      - {name: is_within_model_error, description: "The impact is smaller than that error"}
      - {name: scope, description: "Which of the party's generators a guarantee test adds up: constrained_area or rest_of_state, and for fuel also reliability or in_city_reliability"}
