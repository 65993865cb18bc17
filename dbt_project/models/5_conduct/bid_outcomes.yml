models:
  - name: bid_outcomes
    description: >-
      One outcome for each bid as run: failed if any piece failed, else untestable if any was, else passed
      if any did, else exempt.
    config:
      meta:
        sections: [23.3.1.2]
        published: true
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
    columns:
      - {name: is_standing, description: "It failed, and every piece that did is one that the generator bids all the time"}
