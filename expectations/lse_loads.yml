name: lse_loads
expectations:
  - description: Each key must appear once
    type: expect_compound_columns_to_be_unique
    kwargs: {column_list: [party_id, zone, hour]}
  - description: day_ahead_mw must not be negative
    type: expect_column_values_to_be_between
    kwargs: {column: day_ahead_mw, min_value: 0}
  - description: actual_mw must not be negative
    type: expect_column_values_to_be_between
    kwargs: {column: actual_mw, min_value: 0}
  - description: A day should have all of its hours
    type: expect_column_values_to_be_between
    kwargs: {column: missing_hours, max_value: 0}
    severity: warning
