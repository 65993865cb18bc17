models:
  - name: doubtful_components
    description: >-
      The untestable bids on which a guarantee or an additional payment rests. Had they been tested they
      might have failed, so what is paid on them is in doubt.
    config:
      meta:
        sections: [23.3.2.1.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, component]
