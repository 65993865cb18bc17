models:
  - name: economically_withheld
    description: >-
      The MW that failed conduct and were not scheduled: all that was offered, where a failing
      commitment cost kept the generator off. A bid that passes at the corrected level, or ran on a
      default bid, withheld nothing.
    config:
      meta:
        sections: [23.3.1.1.2, 23.3.1.4.7.5]
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour]
