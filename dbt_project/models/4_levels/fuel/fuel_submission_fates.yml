models:
  - name: fuel_submission_fates
    description: >-
      What became of each fuel submission, and why. The fuel and price are those first loaded.
    config:
      meta:
        sections: [23.3.1.4.7.4]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, submitted_at]
    columns:
      - {name: fate, description: "used, superseded, accepted_afterwards, late, screened_out, no_index, suspended or rejected"}
      - {name: is_inaccurate, description: "It was used, and names the wrong fuel or a price above what was paid; blank if fuel_costs lacks the day"}
      - {name: corrected_price, description: "The price that the corrected level takes from it: that of a later version, once accepted"}
