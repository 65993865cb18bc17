name: agreed_levels
expectations:
  - description: Each key must appear once
    type: expect_compound_columns_to_be_unique
    kwargs: {column_list: [generator_id, component, method, agreed_on]}
  - description: value should not be negative
    type: expect_column_values_to_be_between
    kwargs: {column: value, min_value: 0}
    severity: warning
  - description: The generator should be in generators
    type: expect_column_values_to_be_in_set
    kwargs: {column: is_known_generator, value_set: [true]}
    severity: warning
