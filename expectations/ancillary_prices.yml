name: ancillary_prices
expectations:
  - description: Each key must appear once
    type: expect_compound_columns_to_be_unique
    kwargs: {column_list: [location, market, hour, product]}
  - description: price should be from -100000 to 100000
    type: expect_column_values_to_be_between
    kwargs: {column: price, min_value: -100000, max_value: 100000}
    severity: warning
  - description: A day should have all of its hours
    type: expect_column_values_to_be_between
    kwargs: {column: missing_hours, max_value: 0}
    severity: warning
