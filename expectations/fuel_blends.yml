name: fuel_blends
expectations:
  - description: Each key must appear once
    type: expect_compound_columns_to_be_unique
    kwargs: {column_list: [blend, fuel, valid_from]}
  - description: share must be from 0 to 1
    type: expect_column_values_to_be_between
    kwargs: {column: share, min_value: 0, max_value: 1}
