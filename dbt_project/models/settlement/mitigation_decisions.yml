models:
  - name: mitigation_decisions
    description: >-
      What became of each component that failed conduct as run. A corrected level retests every
      mitigation but an automated incremental one, which earns the additional payment instead.
      Automated minimum generation mitigation runs from the first impact hour to the last, or for
      the minimum run time.
    config:
      meta:
        sections: [23.3.1.4.7.5, 23.3.3.1, 23.3.3.3.1.7.1, 23.3.3.3.1.7.2, 23.3.3.3.2.2, 23.4.2.2.3, 23.4.2.2.5.2]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, component]
    columns:
      - {name: basis, description: "The basis whose level the settlement uses"}
      - {name: is_mitigated, description: "A default bid stands, or is proposed"}
      - {name: is_restored, description: "It was mitigated as run, and the bid has since been restored"}
