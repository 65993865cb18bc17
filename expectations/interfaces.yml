name: interfaces
expectations:
  - description: Each key must appear once
    type: expect_compound_columns_to_be_unique
    kwargs: {column_list: [interface, valid_from]}
  - description: limit_mw must not be negative
    type: expect_column_values_to_be_between
    kwargs: {column: limit_mw, min_value: 0}
  - description: reverse_limit_mw must not be negative
    type: expect_column_values_to_be_between
    kwargs: {column: reverse_limit_mw, min_value: 0}
