models:
  - name: submitted_fuels
    description: >-
      The submission behind each hour's levels: the latest that could be used at the close, the latest
      accepted since, and the one that counts when corrected.
    config:
      meta:
        sections: [23.3.1.4.7.1]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
