models:
  - name: studied_hours
    description: >-
      The generators and hours whose conduct each study is about.
    config:
      meta:
        sections: [23.3.2.1]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [study, group_id, generator_id, market, hour]
