models:
  - name: committed_hours
    description: >-
      Each hour, on any day in view, in which a generator was scheduled to produce or withdraw: who
      committed it, and for how many MW it scheduled itself.
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
