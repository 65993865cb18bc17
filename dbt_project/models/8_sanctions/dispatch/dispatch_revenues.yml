models:
  - name: dispatch_revenues
    description: >-
      The real-time revenue that a deviation from dispatch added at each generator of the Market Party and
      its affiliates. The hour's whole price change arose in the deviating minutes, so it is earned on
      their output less the day-ahead schedule. Overproduced energy adds the reference price, and revenue
      lost on undelivered MW is not deducted.
    config:
      meta:
        sections: [23.4.3.3.2]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, hour]
    columns:
      - {name: is_charged, description: "The deviation had a price impact in this hour"}
      - {name: added_revenue, description: "Blank unless is_charged"}
      - {name: beyond_day_ahead_mw, description: "Output in the deviating minutes less the day-ahead schedule, on which the price change is earned"}
