models:
  - name: fuel_tcc_terms
    description: >-
      What each TCC gained in the hours of a day-ahead fuel penalty: its MW times the change in LBMP at
      the sink less that at the source. An end at a generator's PTID that the study omits moves with that
      generator's zone.
    config:
      meta:
        sections: [23.4.3.3.3.3]
        published: true
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [party_id, hour, tcc_id]
    columns:
      - {name: spread_change, description: "The change in LBMP at the sink less that at the source"}
      - {name: gain, description: "MW times spread_change; blank if unknown"}
