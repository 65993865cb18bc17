models:
  - name: physical_withholding
    description: >-
      The physical withholding test, for each generator and for its Market Party with affiliates.
      Capability that was not bid counts only where outage data is loaded for the day.
    config:
      meta:
        sections: [23.3.1.1, 23.3.1.1.1, 23.3.1.1.1.1, 23.3.1.1.2]
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
    columns:
      - {name: withheld_mw, description: "Unexcused MW that were not bid, plus MW economically withheld"}
