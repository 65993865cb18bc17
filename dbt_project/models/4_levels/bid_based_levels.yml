models:
  - name: bid_based_levels
    description: >-
      The lower of the mean and the median of accepted bids, for each component and block that has enough
      of them. It is the first choice for a reference level.
    config:
      meta:
        sections: [23.3.1.4.1.1]
        published: true
        asset: levels
        reads_history: true
        stands_for: [bid_based_blocks, bid_based_components]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, basis, component, first_hour, from_mw, down_time]
    columns:
      - {name: first_hour, description: "The first hour of the day in which this figure held; another row follows where the fuel or what was known changed it"}
      - {name: down_time, description: "For start-up bids: hot, warm, cold or any"}
      - {name: observations, description: "The hours or starts behind it"}
