models:
  - name: revised_generators
    description: >-
      The generators for which a corrected level is worth working out, since an input that may feed it has
      a later version. It errs toward too many: a corrected level is kept only where it differs.
    config:
      meta:
        scaffold: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, generator_id]
