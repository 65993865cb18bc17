name: outages
expectations:
  - description: Each key must appear once
    type: expect_compound_columns_to_be_unique
    kwargs: {column_list: [generator_id, start, kind]}
  - description: mw must not be negative
    type: expect_column_values_to_be_between
    kwargs: {column: mw, min_value: 0}
  - description: An outage must not end before it starts
    type: expect_column_pair_values_a_to_be_greater_than_b
    kwargs: {column_A: end, column_B: start, or_equal: true, ignore_row_if: either_value_is_missing}
  - description: The generator should be in generators
    type: expect_column_values_to_be_in_set
    kwargs: {column: is_known_generator, value_set: [true]}
    severity: warning
