models:
  - name: settlements
    description: >-
      Each generator's payments for a day. Energy is paid at posted prices, which are never revised.
      A figure is blank where a price or bid that it needs is missing.
    config:
      meta:
        sections: [23.3.1.2.3, 23.4.2.2.2, 23.4.2.2.3, 23.4.2.2.4]
        published: true
        asset: true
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
