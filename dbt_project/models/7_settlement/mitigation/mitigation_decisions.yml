models:
  - name: mitigation_decisions
    description: >-
      What became of each component that failed conduct as run.
    config:
      meta:
        sections: [23.4.2.2]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, component]
    columns:
      - {name: basis, description: "The basis whose level the default bid takes"}
      - {name: is_mitigated, description: "A default bid stands, or is proposed; blank if its impact is untestable"}
      - {name: is_restored, description: "It was mitigated as run, and the bid has since been restored"}
