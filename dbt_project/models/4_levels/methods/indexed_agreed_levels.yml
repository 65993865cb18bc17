models:
  - name: indexed_agreed_levels
    description: >-
      The latest level stated outright that was known at the close, adjusted for fuel from its own fuel
      price, else from the index on the day agreed. With neither it stands as it is.
    config:
      meta:
        sections: [23.3.1.4.2.1]
    data_tests:
      - grain:
          arguments:
            columns: [fuel_case, component, method]
