models:
  - name: penalty_rulings
    description: >-
      Where the determinations leave each penalty. An imposed amount is the determination's value, else
      what was published when it was recorded, and only another determination changes it. Imposing again
      with no value upholds it, and a refund lowers it.
    config:
      meta:
        sections: [23.4.3.1, 23.4.3.5.1]
    data_tests:
      - grain:
          arguments:
            columns: [penalty_id]
