models:
  - name: deviating_stretches
    description: >-
      The minutes in which a Market Party or an affiliate failed to follow dispatch, in the hours that had
      an impact or may have. Two generators' intervals may overlap, and a minute counts once.
    config:
      meta:
        sections: [23.4.3.3.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [affiliates, start]
