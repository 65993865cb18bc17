models:
  - name: earlier_instances
    description: >-
      The earlier penalties of the same kind against a Market Party or its affiliates. Waived and
      below-minimum ones do not count; proposed ones count provisionally.
    config:
      meta:
        sections: [23.4.3.3.3.3, 23.4.3.4]
    data_tests:
      - grain:
          arguments:
            columns: [penalty_id, earlier_day, earlier_market, earlier_party_id]
