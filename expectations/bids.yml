name: bids
expectations:
  - description: Each key must appear once
    type: expect_compound_columns_to_be_unique
    kwargs: {column_list: [generator_id, market, hour]}
  - description: upper_limit_mw must be from -100000 to 100000
    type: expect_column_values_to_be_between
    kwargs: {column: upper_limit_mw, min_value: -100000, max_value: 100000}
  - description: min_gen_mw must be from -100000 to 100000
    type: expect_column_values_to_be_between
    kwargs: {column: min_gen_mw, min_value: -100000, max_value: 100000}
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
  - description: ramp_mw_per_min must not be negative
    type: expect_column_values_to_be_between
    kwargs: {column: ramp_mw_per_min, min_value: 0}
  - description: start_up_cost should not be negative
    type: expect_column_values_to_be_between
    kwargs: {column: start_up_cost, min_value: 0}
    severity: warning
  - description: A bid's MW must not fall from step 1 to step 2
    type: expect_column_pair_values_a_to_be_greater_than_b
    kwargs: {column_A: mw_2, column_B: mw_1, or_equal: true, ignore_row_if: either_value_is_missing}
  - description: A bid's price must not fall from step 1 to step 2
    type: expect_column_pair_values_a_to_be_greater_than_b
    kwargs: {column_A: price_2, column_B: price_1, or_equal: true, ignore_row_if: either_value_is_missing}
  - description: A bid's MW must not fall from step 2 to step 3
    type: expect_column_pair_values_a_to_be_greater_than_b
    kwargs: {column_A: mw_3, column_B: mw_2, or_equal: true, ignore_row_if: either_value_is_missing}
  - description: A bid's price must not fall from step 2 to step 3
    type: expect_column_pair_values_a_to_be_greater_than_b
    kwargs: {column_A: price_3, column_B: price_2, or_equal: true, ignore_row_if: either_value_is_missing}
  - description: A bid's MW must not fall from step 3 to step 4
    type: expect_column_pair_values_a_to_be_greater_than_b
    kwargs: {column_A: mw_4, column_B: mw_3, or_equal: true, ignore_row_if: either_value_is_missing}
  - description: A bid's price must not fall from step 3 to step 4
    type: expect_column_pair_values_a_to_be_greater_than_b
    kwargs: {column_A: price_4, column_B: price_3, or_equal: true, ignore_row_if: either_value_is_missing}
  - description: A bid's MW must not fall from step 4 to step 5
    type: expect_column_pair_values_a_to_be_greater_than_b
    kwargs: {column_A: mw_5, column_B: mw_4, or_equal: true, ignore_row_if: either_value_is_missing}
  - description: A bid's price must not fall from step 4 to step 5
    type: expect_column_pair_values_a_to_be_greater_than_b
    kwargs: {column_A: price_5, column_B: price_4, or_equal: true, ignore_row_if: either_value_is_missing}
  - description: A bid's MW must not fall from step 5 to step 6
    type: expect_column_pair_values_a_to_be_greater_than_b
    kwargs: {column_A: mw_6, column_B: mw_5, or_equal: true, ignore_row_if: either_value_is_missing}
  - description: A bid's price must not fall from step 5 to step 6
    type: expect_column_pair_values_a_to_be_greater_than_b
    kwargs: {column_A: price_6, column_B: price_5, or_equal: true, ignore_row_if: either_value_is_missing}
  - description: A bid's MW must not fall from step 6 to step 7
    type: expect_column_pair_values_a_to_be_greater_than_b
    kwargs: {column_A: mw_7, column_B: mw_6, or_equal: true, ignore_row_if: either_value_is_missing}
  - description: A bid's price must not fall from step 6 to step 7
    type: expect_column_pair_values_a_to_be_greater_than_b
    kwargs: {column_A: price_7, column_B: price_6, or_equal: true, ignore_row_if: either_value_is_missing}
  - description: A bid's MW must not fall from step 7 to step 8
    type: expect_column_pair_values_a_to_be_greater_than_b
    kwargs: {column_A: mw_8, column_B: mw_7, or_equal: true, ignore_row_if: either_value_is_missing}
  - description: A bid's price must not fall from step 7 to step 8
    type: expect_column_pair_values_a_to_be_greater_than_b
    kwargs: {column_A: price_8, column_B: price_7, or_equal: true, ignore_row_if: either_value_is_missing}
  - description: A bid's MW must not fall from step 8 to step 9
    type: expect_column_pair_values_a_to_be_greater_than_b
    kwargs: {column_A: mw_9, column_B: mw_8, or_equal: true, ignore_row_if: either_value_is_missing}
  - description: A bid's price must not fall from step 8 to step 9
    type: expect_column_pair_values_a_to_be_greater_than_b
    kwargs: {column_A: price_9, column_B: price_8, or_equal: true, ignore_row_if: either_value_is_missing}
  - description: A bid's MW must not fall from step 9 to step 10
    type: expect_column_pair_values_a_to_be_greater_than_b
    kwargs: {column_A: mw_10, column_B: mw_9, or_equal: true, ignore_row_if: either_value_is_missing}
  - description: A bid's price must not fall from step 9 to step 10
    type: expect_column_pair_values_a_to_be_greater_than_b
    kwargs: {column_A: price_10, column_B: price_9, or_equal: true, ignore_row_if: either_value_is_missing}
  - description: A bid's MW must not fall from step 10 to step 11
    type: expect_column_pair_values_a_to_be_greater_than_b
    kwargs: {column_A: mw_11, column_B: mw_10, or_equal: true, ignore_row_if: either_value_is_missing}
  - description: A bid's price must not fall from step 10 to step 11
    type: expect_column_pair_values_a_to_be_greater_than_b
    kwargs: {column_A: price_11, column_B: price_10, or_equal: true, ignore_row_if: either_value_is_missing}
  - description: A day should have all of its hours
    type: expect_column_values_to_be_between
    kwargs: {column: missing_hours, max_value: 0}
    severity: warning
  - description: The generator should be in generators
    type: expect_column_values_to_be_in_set
    kwargs: {column: is_known_generator, value_set: [true]}
    severity: warning
