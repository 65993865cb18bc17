models:
  - name: ruled_hours
    description: >-
      Every version of each determination about a generator or a Market Party, spread over the generators,
      markets and hours that it covers.
    data_tests:
      - grain:
          arguments:
            columns: [determination_id, version, generator_id, market, hour]
