name: imports
expectations:
  - description: Each key must appear once
    type: expect_compound_columns_to_be_unique
    kwargs: {column_list: [zone, hour]}
  - description: net_import_mw must be from -500000 to 500000
    type: expect_column_values_to_be_between
    kwargs: {column: net_import_mw, min_value: -500000, max_value: 500000}
  - description: A day should have all of its hours
    type: expect_column_values_to_be_between
    kwargs: {column: missing_hours, max_value: 0}
    severity: warning
