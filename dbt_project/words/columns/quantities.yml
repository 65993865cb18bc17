# Power, energy and time.

MW:
  above_mw: output above which the floor applies
  actual_mw: actual output
  allowance_mw: Allowance Level
  available_mw: capacity available
  beyond_day_ahead_mw: output beyond the day-ahead schedule
  block_mw: width of a block
  capability_mw: capability
  carried_mw: demand carried over
  constrained_shortfall_generator_mw: largest shortfall allowed to a generator in a Constrained Area
  constrained_shortfall_mw: shortfall in a Constrained Area
  constrained_shortfall_party_mw: largest shortfall allowed to a Market Party in a Constrained Area
  constrained_withholding_generator_mw: most that a generator may withhold in a Constrained Area
  constrained_withholding_party_mw: most that a Market Party may withhold in a Constrained Area
  curve_from_mw: start of the incremental range
  curve_to_mw: end of the incremental range
  day_ahead_mw: day-ahead schedule
  delivered_mw: output delivered
  departure_mw: departure from the median
  dispatch_mw: dispatch instruction
  earlier_mw: capacity counted for other services
  economic_mw: capacity priced out of the market
  excess_generator_mw: largest excess allowed to a generator
  excess_mw: excess over dispatch
  excess_party_mw: largest excess allowed to a Market Party
  excused_mw: excused outage
  flow_mw: flow
  from_mw: bottom of the range
  gap_mw: gap
  generator_limit_mw: generator's limit
  last_mw: output in the last hour
  late_day_deviation_mw: deviation allowed after a late start
  least_constrained_mw: least withheld in a Constrained Area
  least_economic_mw: least capacity priced out of the market
  least_mw: least capacity withheld
  least_unoffered_mw: least capacity not offered
  limit_mw: transfer limit
  load_mw: load
  low_threshold_gap_mw: output gap at the low threshold
  marginal_mw: marginal output
  median_mw: median unseen demand
  metered_mw: metered output
  min_gen_from_mw: start of the minimum generation range
  min_gen_mw: minimum generation
  min_gen_to_mw: end of the minimum generation range
  most_constrained_mw: most withheld in a Constrained Area
  most_economic_mw: most capacity priced out of the market
  most_mw: most capacity withheld
  most_unoffered_mw: most capacity not offered
  must_run_mw: output that must run
  mw: quantity
  mw_N: top of step N
  mw_left_by_outage: capacity left by the outage
  net_addition_mw: net addition of capacity
  net_import_mw: net imports
  offered_mw: capacity offered
  output_mw: output while deviating
  overproduced_mw: overproduction
  own_mw: own schedule
  party_limit_mw: Market Party's limit
  party_withheld_mw: capacity withheld by the Market Party
  penalty_level_mw: Penalty Level
  produced_mw: output
  real_time_mw: real-time purchases
  reverse_limit_mw: reverse transfer limit
  scheduled_mw: schedule
  self_commit_mw: self-committed output
  self_scheduled_mw: self-scheduled output
  settled_mw: quantity settled
  shift_mw: shift in demand
  shortage_mw: shortage
  shortfall_generator_mw: largest shortfall allowed to a generator
  shortfall_mw: shortfall from dispatch
  shortfall_party_mw: largest shortfall allowed to a Market Party
  spare_mw: spare capacity
  supply_mw: supply offered
  to_mw: top of the range
  top_mw: top of the range
  total_min_gen_mw: total minimum generation
  unbid_mw: capacity not bid
  unoffered_from_mw: top of the capacity offered
  unscheduled_mw: capacity not scheduled
  unseen_mw: demand that the files do not show
  upper_limit_mw: upper operating limit
  virtual_load_mw: Virtual Load
  withdrawn_mw: energy withdrawn
  withheld_mw: capacity withheld
  withholding_generator_mw: most that a generator may withhold
  withholding_party_mw: most that a Market Party may withhold
  ancillary_bids.mw: quantity offered
  base_penalty_hours.mw: capacity penalized
  economically_withheld_hours.mw: capacity priced out of the market
  lse_loads.actual_mw: actual load
  outages.mw: size of the outage
  output_gaps.gap_mw: output gap
  physically_withheld_hours.mw: capacity withheld
  tccs.mw: size of the TCC

MWh:
  actual_mwh: actual load
  day_ahead_mwh: day-ahead purchases
  mwh: energy
  overproduced_mwh: energy overproduced

Wh:
  day_ahead_wh: day-ahead purchases

MW-minutes:
  mw_minutes: output times minutes
  overproduced_mw_minutes: overproduction times minutes

MW/min:
  ramp_mw_per_min: ramp rate
  response_rate_mw_per_min: response rate

MMBtu:
  start_up_fuel_mmbtu: fuel burned in a start

MMBtu/MWh:
  heat_rate: heat rate
  min_gen_heat_rate: heat rate at minimum generation

tons/MWh:
  emissions_rate: emissions rate

minutes:
  end_minute: end within the hour
  excess_response_minutes: minutes of the response rate allowed as an excess
  minutes: duration
  real_time_close_minutes: lead of the real-time close
  shortfall_response_minutes: minutes of the response rate allowed as a shortfall
  start_minute: start within the hour

hours:
  added_hours: ISO's adjustment to the Constrained Hours
  area_hours_per_year: hours in a year
  bid_with_no_level: time parameters with no reference level
  cold_start_hours: shortest down time of a cold start
  constrained_hours: Constrained Hours
  down_hours: down time
  down_hours_N: down time at point N
  eligible_hours: eligible hours
  hot_start_hours: longest down time of a hot start
  hours: number of hours
  hours_fitted: hours fitted
  hours_in_state: hours in this state
  hours_left: hours left of the minimum time
  hours_needed: hours of prices needed
  hours_off: hours off line
  hours_on: hours on line
  hours_on_record: hours on record
  known_bid: total of the time parameters bid
  known_reference: total of their reference levels
  lower_hours: shorter down time
  lowest_hours: lowest-priced hours that count
  min_down_hours: minimum down time
  min_run_hours: minimum run time
  model_quick_start_hours: longest start-up time of a quick start
  on_any_fuel: eligible hours on any fuel
  on_own_fuel: eligible hours on this day's fuel
  reliability_time_increase_hours: increase of a time parameter allowed to a reliability commitment
  start_up_hours: start-up time
  sufficient_hours: fewest hours for a reference level
  time_increase_hours: largest increase of a time parameter
  time_total_increase_hours: largest increase of all time parameters
  upper_hours: longer down time
  incremental_observations.observations: hours accepted

days:
  bias_period_days: period of the bias test
  bias_window_days: window of the bias test
  carry_days: days for which a price is carried
  days: days of interest
  days_ahead: days ahead
  days_bid: days bid
  days_needed: days needed for a standing bid
  down_time_days: days searched for a down time
  fuel_price_carry_days: days for which a fuel price is carried
  history_days: days of history
  interest_days_per_year: days in a year
  late_day_history_days: days of history for a late start
  load_bid_window_days: window of the load bid test
  model_fit_days: days to which the market model is fitted
  posting_days: days allowed for posting

business days:
  decision_business_days: time allowed for a decision
  guarantee_notice_business_days: time allowed for notice of a guarantee case
  reliability_notice_business_days: time allowed for notice of a reliability case
  request_business_days: time allowed for a request

months:
  area_history_months: months of history for a Constrained Area
  first_suspension_months: length of a first suspension
  fuel_repeat_months: months in which a fuel penalty is a repeat
  later_suspension_months: length of a later suspension
  multiplier_lookback_months: months in which earlier penalties count
  new_capacity_history_months: months of prices for New Capacity
  new_capacity_months: months as New Capacity
  stated_months: months of suspension determined

Capability Periods:
  fourth_instance_periods: window for a fourth instance
  periods_before: Capability Periods since then
  third_instance_periods: window for a third instance
