name: fuel_costs
expectations:
  - description: Each key must appear once
    type: expect_compound_columns_to_be_unique
    kwargs: {column_list: [generator_id, date, fuel]}
  - description: price should be above 0 and at most 1000
    type: expect_column_values_to_be_between
    kwargs: {column: price, min_value: 0, max_value: 1000, strict_min: true}
    severity: warning
  - description: The generator should be in generators
    type: expect_column_values_to_be_in_set
    kwargs: {column: is_known_generator, value_set: [true]}
    severity: warning
