models:
  - name: offers
    description: >-
      What each bid states beside its curve, and the MW that it offers. Standing commitment data fills
      what the hour leaves blank.
    config:
      materialized: view
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
          config: {tags: [shown_downstream]}
