models:
  - name: penalty_accounts
    description: >-
      What was paid and refunded on each penalty, with simple interest, and the credit to Rate
      Schedule 1. Interest on a payment withheld in a dispute runs from the market day; on a refund,
      from each payment. An account outlives a penalty that a restatement removed.
    config:
      meta:
        sections: [23.4.3.5.2, 23.4.3.6]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [penalty_id]
    columns:
      - {name: balance, description: "The amount less what was paid and not refunded; negative where money is owed back"}
      - {name: rate_schedule_1_credit, description: "All that was collected, less all that was returned"}
      - {name: lacks_rate, description: "A withheld payment gave no annual_rate, so its interest is missing"}
