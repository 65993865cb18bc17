models:
  - name: additional_payments
    description: >-
      What an automated incremental mitigation to a wrong level earns: on the scheduled MW whose bid was
      lowered, the lesser of the bid and the correct level, less the LBMP.
    config:
      meta:
        sections: [23.4.2.2.3]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, from_mw]
