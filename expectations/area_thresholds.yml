name: area_thresholds
expectations:
  - description: Each key must appear once
    type: expect_compound_columns_to_be_unique
    kwargs: {column_list: [area, market, valid_from]}
  - description: threshold must not be negative
    type: expect_column_values_to_be_between
    kwargs: {column: threshold, min_value: 0}
