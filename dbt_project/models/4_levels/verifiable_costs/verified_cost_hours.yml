models:
  - name: verified_cost_hours
    description: >-
      Verifiable costs that raise the levels of an SRE or out-of-merit hour, for guarantee and reliability
      tests alone.
    config:
      meta:
        sections: [23.3.3.3.2.1, 23.3.3.3.2.4]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
