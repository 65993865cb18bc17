models:
  - name: section_205_candidates
    description: >-
      Where bids that passed conduct, replaced together by their reference levels, more than doubled a
      price or a Market Party's guarantee. Whether to file is the ISO's decision.
    config:
      meta:
        sections: [23.3.2.3]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, market, test, party_id, hour, location, product]
