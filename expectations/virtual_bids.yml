name: virtual_bids
expectations:
  - description: Each key must appear once
    type: expect_compound_columns_to_be_unique
    kwargs: {column_list: [party_id, zone, hour]}
  - description: virtual_load_mw must not be negative
    type: expect_column_values_to_be_between
    kwargs: {column: virtual_load_mw, min_value: 0}
