models:
  - name: price_convergence
    description: >-
      The two rolling metrics of the load bid measure, over the four weeks before the day. A shorter
      history is used, and hours says how long it is.
    config:
      meta:
        sections: [23.4.4.2.1]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, zone]
    columns:
      - {name: mean_deviation, description: "The mean of real-time less day-ahead LBMP, in $/MWh"}
      - {name: deviation_percent, description: "That mean as a percentage of the mean day-ahead LBMP"}
