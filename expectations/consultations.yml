name: consultations
expectations:
  - description: Each key must appear once
    type: expect_compound_columns_to_be_unique
    kwargs: {column_list: [party_id, market, market_day, event, occurred_on, generator_id]}
  - description: amount should not be negative
    type: expect_column_values_to_be_between
    kwargs: {column: amount, min_value: 0}
    severity: warning
