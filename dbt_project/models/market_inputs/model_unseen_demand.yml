models:
  - name: model_unseen_demand
    description: >-
      The backcast's one fitted term: by how much scheduled generation exceeded load less imports,
      as the median for that hour of the clock over earlier days. It stands for losses and virtual bids.
    config:
      meta:
        sections: [23.3.2.2.2]
    data_tests:
      - grain:
          arguments:
            columns: [market, hour]
