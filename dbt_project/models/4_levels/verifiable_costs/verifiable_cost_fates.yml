models:
  - name: verifiable_cost_fates
    description: >-
      What became of each verifiable cost, in each market whose levels it could raise. It is rejected if it
      was requested after that market's window closed, and a reversal counts only before the close-out settlement.
    config:
      meta:
        sections: [23.3.3.3.2.3]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, generator_id, market, kind, component]
    columns:
      - {name: request_due_on, description: "The last day on which it could be requested; blank if no window has opened"}
      - {name: fate, description: "accepted, late or reversed"}
