name: tccs
expectations:
  - description: Each key must appear once
    type: expect_column_values_to_be_unique
    kwargs: {column: tcc_id}
  - description: mw must be from -100000 to 100000
    type: expect_column_values_to_be_between
    kwargs: {column: mw, min_value: -100000, max_value: 100000}
  - description: A contract must not end before it starts
    type: expect_column_pair_values_a_to_be_greater_than_b
    kwargs: {column_A: valid_to, column_B: valid_from, or_equal: true, ignore_row_if: either_value_is_missing}
