name: ancillary_schedules
expectations:
  - description: Each key must appear once
    type: expect_compound_columns_to_be_unique
    kwargs: {column_list: [generator_id, market, hour, product]}
  - description: scheduled_mw must not be negative
    type: expect_column_values_to_be_between
    kwargs: {column: scheduled_mw, min_value: 0}
  - description: The generator should be in generators
    type: expect_column_values_to_be_in_set
    kwargs: {column: is_known_generator, value_set: [true]}
    severity: warning
