name: fuel_prices
expectations:
  - description: Each key must appear once
    type: expect_compound_columns_to_be_unique
    kwargs: {column_list: [fuel, date, published_at, version]}
  - description: price should be above 0 and at most 1000
    type: expect_column_values_to_be_between
    kwargs: {column: price, min_value: 0, max_value: 1000, strict_min: true}
    severity: warning
  - description: A fuel price should not move tenfold from the one before
    type: expect_column_values_to_be_between
    kwargs: {column: price_jump, max_value: 10, strict_max: true}
    severity: warning
