models:
  - name: dispatch_revenues
    description: >-
      The real-time energy and ancillary revenue that a deviation from dispatch added, at each
      generator of the Market Party and its affiliates, in each interval of the deviation. An
      affiliate that did not deviate is charged to one that did.
    config:
      meta:
        sections: [23.4.3.3.2]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, start]
