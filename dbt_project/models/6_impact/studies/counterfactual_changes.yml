models:
  - name: counterfactual_changes
    description: >-
      How each study's bids differ from what was offered. withheld is supply put back at its reference level;
      deviation is output added or taken away. A piece whose default bid is unknown stays as it was bid.
    config:
      meta:
        sections: [23.3.2.2.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [market, study, group_id, generator_id, hour, component, from_mw]
