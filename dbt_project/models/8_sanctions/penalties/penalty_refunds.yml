models:
  - name: penalty_refunds
    description: >-
      What each refund returns of the payments before it: its value, or all that was paid and not yet
      returned if that is blank.
    config:
      meta:
        sections: [23.4.3.5.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [determination_id]
