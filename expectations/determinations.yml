name: determinations
expectations:
  - description: Each key must appear once
    type: expect_column_values_to_be_unique
    kwargs: {column: determination_id}
  - description: annual_rate must be from 0 to 1
    type: expect_column_values_to_be_between
    kwargs: {column: annual_rate, min_value: 0, max_value: 1}
  - description: premium must be from 0 to 100
    type: expect_column_values_to_be_between
    kwargs: {column: premium, min_value: 0, max_value: 100}
