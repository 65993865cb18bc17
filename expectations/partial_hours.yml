name: partial_hours
expectations:
  - description: Each key must appear once
    type: expect_compound_columns_to_be_unique
    kwargs: {column_list: [input, name, market, product, hour, stamp, quantity]}
  - description: minutes must be above 0 and at most 60
    type: expect_column_values_to_be_between
    kwargs: {column: minutes, min_value: 0, max_value: 60, strict_min: true}
