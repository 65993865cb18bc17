models:
  - name: earlier_instances
    description: >-
      The earlier penalties of the same kind against a Market Party, or against one that was its affiliate
      on that earlier day. Waived and below-minimum ones do not count; proposed and disputed ones count
      provisionally.
    config:
      meta:
        sections: [23.4.3.4]
        published: true
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [penalty_id, earlier_day, earlier_market, earlier_party_id]
    columns:
      - {name: periods_before, description: "How many Capability Periods earlier it was"}
      - {name: makes_fuel_repeat, description: "It brings the higher multiplier on a fuel penalty"}
