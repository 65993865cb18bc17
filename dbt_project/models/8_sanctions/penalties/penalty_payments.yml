models:
  - name: penalty_payments
    description: >-
      Each payment, with its interest and what refunds returned of it, earliest payment first. A payment
      that was withheld in a dispute bears interest from the day of the infraction; a refund, from the day
      of the payment.
    config:
      meta:
        sections: [23.4.3.5.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [determination_id]
