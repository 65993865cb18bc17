name: bidtrace
profile: bidtrace
require-dbt-version: ">=1.11.0"

flags:
  send_anonymous_usage_stats: false

models:
  bidtrace:
    +materialized: table
    staging: {+meta: {stage: conduct}}
    fuel: {+meta: {stage: conduct}}
    reference_levels: {+meta: {stage: conduct}}
    conduct: {+meta: {stage: conduct}}
    studies: {+meta: {stage: conduct}}
    market_inputs: {+meta: {stage: conduct}}
    impact: {+meta: {stage: settlement}}
    settlement: {+meta: {stage: settlement}}
    sanctions: {+meta: {stage: settlement}}
    monitoring: {+meta: {stage: settlement}}
    penalties: {+meta: {stage: penalties}}

seeds:
  bidtrace:
    rulebook_parameters:
      +column_types: {name: varchar, valid_from: date, value: varchar, kind: varchar, origin: varchar, section: varchar, description: varchar}
    bid_components:
      +column_types: {component: varchar, class: varchar, unit: varchar, is_fuel_adjusted: boolean, is_maximum: boolean}
    holiday_rules:
      +column_types: {holiday: varchar, month: integer, first_date: integer, last_date: integer, weekday: integer}
    load_zones:
      +column_types: {zone: varchar, letter: varchar, is_in_city: boolean}
