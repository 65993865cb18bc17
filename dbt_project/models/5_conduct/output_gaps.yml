models:
  - name: output_gaps
    description: >-
      The output gap: MW that were in merit at their reference level plus the conduct threshold, and were
      not scheduled. It is a monitor's measure of economic withholding, and no test of the tariff.
    config:
      meta:
        published: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
    columns:
      - {name: gap_mw, description: "Blank if an unscheduled MW has no threshold, or the hour no LBMP"}
      - {name: low_threshold_gap_mw, description: "The same at a lower threshold, a quarter of the level unless the conduct threshold is lower still"}
      - {name: share_of_load, description: "gap_mw over the state's load"}
      - {name: lacks, description: "Why a figure is blank"}
