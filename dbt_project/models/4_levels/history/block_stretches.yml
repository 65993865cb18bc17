models:
  - name: block_stretches
    description: >-
      Runs of adjacent blocks within which no accepted step starts or ends. The blocks of a run have the
      same observations, so their level is worked out once.
    config:
      meta:
        scaffold: true
    data_tests:
      - grain:
          arguments:
            columns: [rule_set, generator_id, market, first_band]
