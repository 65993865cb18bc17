models:
  - name: mitigation_grounds
    description: >-
      The procedure under which each failing component is mitigated as run, if any. In an hour marked
      mitigated that is a fact. A default bid that a determination imposes stands from the day of its
      decision.
    config:
      meta:
        sections: [23.3.1.2.3, 23.4.2.2.4.2, 23.4.2.2.5, 23.4.2.2.5.4, 23.4.2.2.6, 23.4.2.2.7]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, component]
