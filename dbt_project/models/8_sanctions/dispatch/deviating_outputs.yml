models:
  - name: deviating_outputs
    description: >-
      Each generator's mean output over the minutes in which it or an affiliate deviated, and the MWh that
      it overproduced. An affiliate that did not deviate is charged to one that did.
    config:
      meta:
        sections: [23.4.3.3.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, hour]
