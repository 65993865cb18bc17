models:
  - name: determined_hours
    description: >-
      Each determination about a generator or a Market Party, spread over the generators, markets
      and hours that it covers.
    data_tests:
      - grain:
          arguments:
            columns: [determination_id, generator_id, market, hour]
