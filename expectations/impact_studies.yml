name: impact_studies
expectations:
  - description: Each key must appear once
    type: expect_compound_columns_to_be_unique
    kwargs: {column_list: [study, party_id, market, hour, location, product]}
  - description: lbmp_as_offered should be from -100000 to 100000
    type: expect_column_values_to_be_between
    kwargs: {column: lbmp_as_offered, min_value: -100000, max_value: 100000}
    severity: warning
  - description: lbmp_reference should be from -100000 to 100000
    type: expect_column_values_to_be_between
    kwargs: {column: lbmp_reference, min_value: -100000, max_value: 100000}
    severity: warning
