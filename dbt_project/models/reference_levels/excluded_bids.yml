models:
  - name: excluded_bids
    description: >-
      What the ISO left out of reference levels by determination. The component lbmp stands for the
      hour's LBMP.
    config:
      meta:
        sections: [23.3.1.4.1.1, 23.3.1.4.1.2]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, component]
