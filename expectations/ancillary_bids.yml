name: ancillary_bids
expectations:
  - description: Each key must appear once
    type: expect_compound_columns_to_be_unique
    kwargs: {column_list: [generator_id, market, hour, product]}
  - description: mw must not be negative
    type: expect_column_values_to_be_between
    kwargs: {column: mw, min_value: 0}
  - description: price should be from -100000 to 100000
    type: expect_column_values_to_be_between
    kwargs: {column: price, min_value: -100000, max_value: 100000}
    severity: warning
  - description: The generator should be in generators
    type: expect_column_values_to_be_in_set
    kwargs: {column: is_known_generator, value_set: [true]}
    severity: warning
