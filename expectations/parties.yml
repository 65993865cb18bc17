name: parties
expectations:
  - description: Each key must appear once
    type: expect_compound_columns_to_be_unique
    kwargs: {column_list: [party_id, valid_from]}
  - description: email should be one address
    type: expect_column_values_to_match_regex
    kwargs: {column: email, regex: "^[^@\\s,;]+@[^@\\s,;]+$"}
    severity: warning
