name: commitment_data
expectations:
  - description: Each key must appear once
    type: expect_compound_columns_to_be_unique
    kwargs: {column_list: [generator_id, valid_from]}
  - description: min_run_hours must not be negative
    type: expect_column_values_to_be_between
    kwargs: {column: min_run_hours, min_value: 0}
  - description: min_down_hours must not be negative
    type: expect_column_values_to_be_between
    kwargs: {column: min_down_hours, min_value: 0}
  - description: start_up_hours must not be negative
    type: expect_column_values_to_be_between
    kwargs: {column: start_up_hours, min_value: 0}
  - description: max_stops must not be negative
    type: expect_column_values_to_be_between
    kwargs: {column: max_stops, min_value: 0}
  - description: down_hours_1 must not be negative
    type: expect_column_values_to_be_between
    kwargs: {column: down_hours_1, min_value: 0}
  - description: Hours off line must not fall from point 1 to point 2
    type: expect_column_pair_values_a_to_be_greater_than_b
    kwargs: {column_A: down_hours_2, column_B: down_hours_1, or_equal: true, ignore_row_if: either_value_is_missing}
  - description: Hours off line must not fall from point 2 to point 3
    type: expect_column_pair_values_a_to_be_greater_than_b
    kwargs: {column_A: down_hours_3, column_B: down_hours_2, or_equal: true, ignore_row_if: either_value_is_missing}
  - description: Hours off line must not fall from point 3 to point 4
    type: expect_column_pair_values_a_to_be_greater_than_b
    kwargs: {column_A: down_hours_4, column_B: down_hours_3, or_equal: true, ignore_row_if: either_value_is_missing}
  - description: Hours off line must not fall from point 4 to point 5
    type: expect_column_pair_values_a_to_be_greater_than_b
    kwargs: {column_A: down_hours_5, column_B: down_hours_4, or_equal: true, ignore_row_if: either_value_is_missing}
  - description: Hours off line must not fall from point 5 to point 6
    type: expect_column_pair_values_a_to_be_greater_than_b
    kwargs: {column_A: down_hours_6, column_B: down_hours_5, or_equal: true, ignore_row_if: either_value_is_missing}
  - description: The generator should be in generators
    type: expect_column_values_to_be_in_set
    kwargs: {column: is_known_generator, value_set: [true]}
    severity: warning
