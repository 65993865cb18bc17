models:
  - name: hourly_losses
    description: >-
      An hour's costs as bid less its revenue, over the MW that the guarantee covers: our stand-in for the
      formula of Attachment C. MW that no step of the bid covers are valued at the LBMP, so they neither
      gain nor lose.
    config:
      meta:
        sections: [23.3.2.1.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
