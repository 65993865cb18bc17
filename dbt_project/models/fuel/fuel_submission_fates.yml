models:
  - name: fuel_submission_fates
    description: >-
      What became of each fuel submission, and why.
    config:
      meta:
        sections: [23.3.1.4.7.1, 23.3.1.4.7.2, 23.3.1.4.7.3, 23.3.1.4.7.4, 23.3.1.4.7.5, 23.3.1.4.7.6, 23.3.1.4.7.7]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, submitted_at]
    columns:
      - {name: fate, description: "used, superseded, accepted_afterwards, late, screened_out, no_index, suspended or rejected"}
      - {name: is_inaccurate, description: "It was used, and names the wrong fuel or a price above what was paid"}
