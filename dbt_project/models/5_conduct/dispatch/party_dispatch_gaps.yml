models:
  - name: party_dispatch_gaps
    description: >-
      By how much a Market Party and its affiliates were below and above dispatch at the start of each
      interval in which one of them was.
    config:
      meta:
        sections: [23.3.1.1.1.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [affiliates, start]
