models:
  - name: lbmp_based_levels
    description: >-
      The mean LBMP of the lowest-priced quarter of the hours dispatched. It serves energy and minimum
      generation where accepted bids are too few.
    config:
      meta:
        sections: [23.3.1.4.1.2]
        published: true
        asset: levels
        reads_history: true
        stands_for: [lowest_lbmp_means]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, basis, component, first_hour]
    columns:
      - {name: first_hour, description: "The first hour of the day in which this figure held"}
      - {name: observations, description: "The hours dispatched, of which the lowest quarter was taken"}
