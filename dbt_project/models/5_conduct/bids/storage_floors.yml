models:
  - name: storage_floors
    description: >-
      A storage unit's default bid to inject stays at or above its dearest bid to withdraw over its round-
      trip efficiency.
    config:
      meta:
        sections: [23.4.2.2.1.1]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
