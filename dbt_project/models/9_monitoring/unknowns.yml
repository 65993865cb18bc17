models:
  - name: unknowns
    description: >-
      What is blank or untestable on each day, why, and what would settle it.
    config:
      meta:
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market, figure, lacks]
    columns:
      - {name: figure, description: "The kind of result"}
      - {name: results, description: "How many of them"}
      - {name: dollars_at_most, description: "The most that hangs on them, where that can be bounded; a missing price has no bound"}
      - {name: needs, description: "The input, for this day unless it says otherwise, that would settle them"}
