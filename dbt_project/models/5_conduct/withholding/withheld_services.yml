models:
  - name: withheld_services
    description: >-
      The reserve and regulation MW that failed conduct and were not scheduled. They are held to what the
      generator had left, dearest product first, so no MW is withheld twice.
    config:
      meta:
        sections: [23.3.1.1.2]
        step: true
    data_tests:
      - grain:
          arguments:
            columns: [generator_id, market, hour, product]
