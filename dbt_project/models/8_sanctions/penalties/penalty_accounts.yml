models:
  - name: penalty_accounts
    description: >-
      What was paid and refunded on each penalty, with simple interest, and the credit to Rate Schedule 1.
      Only imposed and disputed amounts are owed. An account keeps every payment, even when the penalty's
      ground is gone.
    config:
      meta:
        sections: [23.4.3.5.2, 23.4.3.6]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [penalty_id]
    columns:
      - {name: balance, description: "What is owed, less what was paid and not refunded; negative where money is owed back. Interest is apart"}
      - {name: rate_schedule_1_credit, description: "All that was collected, less all that was returned"}
      - {name: lacks_rate, description: "Interest is due and no annual_rate was given, so it is blank"}
      - {name: interest_accrued, description: "The interest on a balance withheld in a dispute, from the day of the infraction to accrued_to"}
      - {name: accrued_to, description: "The day of the latest determination on the penalty"}
      - {name: annual_rate, description: "The latest rate given for it, at which interest goes on running"}
