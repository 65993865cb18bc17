models:
  - name: conduct_flags
    description: >-
      The conduct test of each piece of each bid. Every piece ends as passed, failed, exempt or
      untestable, with its section and reason.
    config:
      # The largest table by far, which would otherwise be in memory twice. conduct_tests has its grain.
      materialized: view
      meta:
        sections: [23.3.1.2]
        published: true
        asset: conduct
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, basis, component, from_mw]
          config: {tags: [shown_downstream]}
    columns:
      - {name: bid, description: "What was bid, in the component's unit; minimum generation in $/MWh"}
      - {name: reference, description: "The reference level"}
      - {name: threshold, description: "The highest bid that passes; for a maximum value such as a ramp rate, the lowest. Blank if it is unknown, even where the outcome is the same whatever it is"}
      - {name: failed, description: "The bid exceeds its threshold, and no exemption applies"}
      - {name: outcome, description: "passed, failed, exempt or untestable"}
      - {name: needs_impact_test, description: "It failed a general or Constrained Area threshold"}
      - {name: fails_reliability, description: "It failed a threshold for reliability commitments, which needs no impact test"}
      - {name: is_standing, description: "It failed, and is a bid that the generator makes all the time rather than one that changed"}
      - {name: may_need_impact_test, description: "It fails a threshold other than the reliability one, or cannot be tested against it"}
