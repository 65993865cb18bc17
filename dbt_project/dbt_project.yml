name: bidtrace
profile: bidtrace
require-dbt-version: ">=1.11.0"

flags:
  send_anonymous_usage_stats: false

models:
  bidtrace:
    +materialized: table
    +meta: {stage: conduct}
    6_impact:
      +meta: {stage: settlement}
      studies: {+meta: {stage: conduct}}
      market_inputs: {+meta: {stage: conduct}}
    7_settlement:
      +meta: {stage: settlement}
      # Late verifiable costs are rejected before they can raise a level.
      consultation: {consultation_windows: {+meta: {stage: conduct}}}
    8_sanctions:
      +meta: {stage: settlement}
      penalties: {+meta: {stage: penalties}}
    9_monitoring: {+meta: {stage: settlement}}

seeds:
  bidtrace:
    rulebook_parameters:
      +column_types: {name: varchar, valid_from: date, value: varchar, kind: varchar, origin: varchar, section: varchar, description: varchar}
    bid_components:
      +column_types: {component: varchar, class: varchar, unit: varchar, is_fuel_adjusted: boolean, is_maximum: boolean, is_never_negative: boolean}
    holiday_rules:
      +column_types: {holiday: varchar, month: integer, first_date: integer, last_date: integer, weekday: integer}
    load_zones:
      +column_types: {zone: varchar, letter: varchar, is_in_city: boolean}
    remedies:
      +column_types: {lacks: varchar, needs: varchar}
