name: generators
expectations:
  - description: Each key must appear once
    type: expect_compound_columns_to_be_unique
    kwargs: {column_list: [generator_id, valid_from]}
  - description: capability_mw must not be negative
    type: expect_column_values_to_be_between
    kwargs: {column: capability_mw, min_value: 0}
  - description: response_rate_mw_per_min must not be negative
    type: expect_column_values_to_be_between
    kwargs: {column: response_rate_mw_per_min, min_value: 0}
  - description: fuel_share must be from 0 to 1
    type: expect_column_values_to_be_between
    kwargs: {column: fuel_share, min_value: 0, max_value: 1}
  - description: round_trip_efficiency must be above 0 and at most 1
    type: expect_column_values_to_be_between
    kwargs: {column: round_trip_efficiency, min_value: 0, max_value: 1, strict_min: true}
