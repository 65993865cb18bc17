models:
  - name: lbmp_rank_limits
    description: >-
      A rank past which no hour can be among a case's lowest, even if every hour that does not count for
      it came first. It spares most of the sorting, and changes no result.
    config:
      meta:
        scaffold: true
    data_tests:
      - grain:
          arguments:
            columns: [fuel_case]
