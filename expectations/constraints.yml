name: constraints
expectations:
  - description: Each key must appear once
    type: expect_compound_columns_to_be_unique
    kwargs: {column_list: [area, market, start]}
  - description: minutes must be above 0
    type: expect_column_values_to_be_between
    kwargs: {column: minutes, min_value: 0, strict_min: true}
  - description: shadow_price should be from -100000 to 100000
    type: expect_column_values_to_be_between
    kwargs: {column: shadow_price, min_value: -100000, max_value: 100000}
    severity: warning
