models:
  - name: settlements
    description: >-
      Each generator's payments for a day. Energy is paid at posted prices, which are never revised. After
      a correction the guarantee takes its costs at the lower of bid and corrected level, and the
      additional payment as revenue.
    config:
      meta:
        sections: [23.4.2.2.4]
        published: true
        asset: sanctions
        dollars: [energy_payment, guarantee_as_offered, guarantee_mitigated, correction_payment]
    data_tests:
      - grain:
          arguments:
            columns: [market_day, generator_id, market]
    columns:
      - {name: energy_payment, description: "LBMP times MW; in real time, the MW that differ from the day-ahead schedule"}
      - {name: guarantee_as_offered, description: "The guarantee under the generator's own bids"}
      - {name: guarantee_mitigated, description: "The guarantee under the default bids that stand, with the additional payment counted as revenue"}
      - {name: correction_payment, description: "The additional payment for an automated mitigation to a wrong level"}
      - {name: lacks, description: "What was missing, where a figure is blank"}
      - {name: guarantee_in_doubt, description: "Where guarantee_mitigated is blank only because a test could not be made, the most that it can be"}
