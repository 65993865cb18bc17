name: verifiable_costs
expectations:
  - description: Each key must appear once
    type: expect_compound_columns_to_be_unique
    kwargs: {column_list: [generator_id, market_day, kind, component]}
  - description: adder must not be negative
    type: expect_column_values_to_be_between
    kwargs: {column: adder, min_value: 0}
  - description: A cost must not be reversed before it was requested
    type: expect_column_pair_values_a_to_be_greater_than_b
    kwargs: {column_A: reversed_on, column_B: requested_on, or_equal: true, ignore_row_if: either_value_is_missing}
  - description: The generator should be in generators
    type: expect_column_values_to_be_in_set
    kwargs: {column: is_known_generator, value_set: [true]}
    severity: warning
