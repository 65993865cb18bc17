name: dispatch_intervals
expectations:
  - description: Each key must appear once
    type: expect_compound_columns_to_be_unique
    kwargs: {column_list: [generator_id, start]}
  - description: minutes must be above 0 and at most 1500
    type: expect_column_values_to_be_between
    kwargs: {column: minutes, min_value: 0, max_value: 1500, strict_min: true}
  - description: dispatch_mw must be from -100000 to 100000
    type: expect_column_values_to_be_between
    kwargs: {column: dispatch_mw, min_value: -100000, max_value: 100000}
  - description: actual_mw must be from -100000 to 100000
    type: expect_column_values_to_be_between
    kwargs: {column: actual_mw, min_value: -100000, max_value: 100000}
  - description: The generator should be in generators
    type: expect_column_values_to_be_in_set
    kwargs: {column: is_known_generator, value_set: [true]}
    severity: warning
