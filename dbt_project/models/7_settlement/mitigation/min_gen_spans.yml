models:
  - name: min_gen_spans
    description: >-
      The further hours to which automated mitigation of minimum generation extends: from the first hour
      of impact to the last, or for the minimum run time if that is longer.
    config:
      meta:
        sections: [23.4.2.2.5.2]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
