name: imposed_amounts
expectations:
  - description: Each key must appear once
    type: expect_compound_columns_to_be_unique
    kwargs: {column_list: [determination_id, penalty_id]}
  - description: amount must not be negative
    type: expect_column_values_to_be_between
    kwargs: {column: amount, min_value: 0}
