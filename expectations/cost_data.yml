name: cost_data
expectations:
  - description: Each key must appear once
    type: expect_compound_columns_to_be_unique
    kwargs: {column_list: [generator_id, agreed_on]}
  - description: heat_rate must not be negative
    type: expect_column_values_to_be_between
    kwargs: {column: heat_rate, min_value: 0}
  - description: min_gen_heat_rate must not be negative
    type: expect_column_values_to_be_between
    kwargs: {column: min_gen_heat_rate, min_value: 0}
  - description: emissions_rate must not be negative
    type: expect_column_values_to_be_between
    kwargs: {column: emissions_rate, min_value: 0}
  - description: allowance_price must not be negative
    type: expect_column_values_to_be_between
    kwargs: {column: allowance_price, min_value: 0}
  - description: start_up_fuel_mmbtu must not be negative
    type: expect_column_values_to_be_between
    kwargs: {column: start_up_fuel_mmbtu, min_value: 0}
  - description: heat_rate should be at most 100, since it is in MMBtu/MWh
    type: expect_column_values_to_be_between
    kwargs: {column: heat_rate, max_value: 100}
    severity: warning
  - description: The generator should be in generators
    type: expect_column_values_to_be_in_set
    kwargs: {column: is_known_generator, value_set: [true]}
    severity: warning
