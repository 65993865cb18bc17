name: schedules
expectations:
  - description: Each key must appear once
    type: expect_compound_columns_to_be_unique
    kwargs: {column_list: [generator_id, market, hour]}
  - description: scheduled_mw must be from -100000 to 100000
    type: expect_column_values_to_be_between
    kwargs: {column: scheduled_mw, min_value: -100000, max_value: 100000}
  - description: actual_mw must be from -100000 to 100000
    type: expect_column_values_to_be_between
    kwargs: {column: actual_mw, min_value: -100000, max_value: 100000}
  - description: A day should have all of its hours
    type: expect_column_values_to_be_between
    kwargs: {column: missing_hours, max_value: 0}
    severity: warning
  - description: The generator should be in generators
    type: expect_column_values_to_be_in_set
    kwargs: {column: is_known_generator, value_set: [true]}
    severity: warning
