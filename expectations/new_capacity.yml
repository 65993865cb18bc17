name: new_capacity
expectations:
  - description: Each key must appear once
    type: expect_column_values_to_be_unique
    kwargs: {column: generator_id}
  - description: net_addition_mw must not be negative
    type: expect_column_values_to_be_between
    kwargs: {column: net_addition_mw, min_value: 0}
  - description: first_run_hour must be from 0 to 23
    type: expect_column_values_to_be_between
    kwargs: {column: first_run_hour, min_value: 0, max_value: 23}
  - description: last_run_hour must be from 0 to 23
    type: expect_column_values_to_be_between
    kwargs: {column: last_run_hour, min_value: 0, max_value: 23}
  - description: The generator should be in generators
    type: expect_column_values_to_be_in_set
    kwargs: {column: is_known_generator, value_set: [true]}
    severity: warning
