models:
  - name: excluded_bids
    description: >-
      What the ISO left out of reference levels by determination, and from when that was known. The
      component lbmp stands for the hour's LBMP.
    config:
      meta:
        sections: [23.3.1.4.1.1]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, component]
