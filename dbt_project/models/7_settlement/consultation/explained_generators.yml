models:
  - name: explained_generators
    description: >-
      The generators whose bids the ISO accepted as competitive. A request and its answer reach only the
      generator that they name, or the whole Market Party if they name none.
    config:
      meta:
        sections: [23.3.3.3.1.7.1]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [market_day, generator_id, market]
