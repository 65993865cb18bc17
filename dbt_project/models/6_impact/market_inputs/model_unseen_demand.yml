models:
  - name: model_unseen_demand
    description: >-
      The backcast's one fitted term: by how much scheduled generation exceeded load less imports, as the
      median for that hour of the clock over earlier days, plus the part of yesterday's departure from
      those medians that tends to last. It stands for losses, virtual bids and supply with no bid in that
      market.
    config:
      meta:
        sections: [23.3.2.2.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [market, hour]
