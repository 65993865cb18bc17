# Counts, shares and ratios, which have no unit.

number:
  all_in_long_window: instances in the window for a third, with this one
  all_in_short_window: instances in the window for a fourth, with this one
  all_multiplier: multiplier
  allowance_share: Allowance Level's share of load
  alternative_ratio: shortfall ratio by the alternative method
  ancillary_increase_ratio: largest increase of an ancillary bid, as a multiple
  annual_rate: annual rate of interest
  area_guarantee_impact_ratio: rise of a guarantee payment allowed in a Constrained Area
  area_least_price_share: share of hours that need a price
  area_price_share: share of the Average Price allowed
  area_start_up_increase_ratio: increase of a start-up bid allowed in a Constrained Area
  band: block
  changed_bids: bids replaced
  contact_attempts: attempts at contact
  day_ahead_close_hour: hour of the day-ahead close
  day_ahead_percent: percent bought day-ahead
  default_fuel_share: default share of cost that moves with fuel
  departure_ratio: increase that departs from competitive conduct
  deviation_percent: percent by which real-time prices exceed day-ahead
  dispatch_penalty_multiplier: multiplier for not following dispatch
  down_band: kind of start
  energy_increase_ratio: largest increase, as a multiple
  enough: fewest observations for a reference level
  filing_guarantee_ratio: rise of a guarantee payment that calls for a filing
  filing_price_ratio: price rise that calls for a filing
  first_band: first block
  first_date: first date
  first_eligible_hour: first eligible hour
  first_run_hour: first hour of the run
  fourth_instance_count: count of a fourth instance
  fourth_instance_multiplier: multiplier for a fourth instance
  fuel_factor: adjustment for fuel
  fuel_repeat_multiplier: multiplier for a repeated fuel penalty
  fuel_screen_ratio: multiple of the index that passes the screen
  fuel_share: share of cost that moves with fuel
  generators: number of generators
  guarantee_impact_ratio: largest rise of a guarantee payment, as a multiple
  highest_band: highest block with a level
  inaccurate_submissions: inaccurate submissions
  lagged_products: sum of products with the hour before
  largest_ratio: largest rise allowed, as a multiple
  last_band: last block
  last_date: last date
  last_eligible_hour: last eligible hour
  last_run_hour: last hour of the run
  late_day_deviation_ratio: share of deviation allowed after a late start
  local_hour: hour of the day
  lowest_band: lowest block with a level
  lowest_priced_share: share of the lowest-priced hours
  max_stops: maximum stops in a day
  maximum_decrease_ratio: largest decrease of a maximum, as a share
  mean_overstatement: mean overstatement
  minimum_increase_ratio: largest increase of a minimum, as a multiple
  model_least_supply_share: least supply that the market model needs, as a share of load
  month: month
  multiplier: multiplier
  observations: number of observations
  output_gap_low_ratio: low threshold of the output gap
  overstatement: overstatement of the fuel price
  part: share of the payment
  peak_first_hour: first peak hour
  peak_last_hour: last peak hour
  premium: premium over the LBMP
  price_impact_ratio: largest price rise, as a multiple
  prices: number of prices
  primary_ratio: shortfall ratio by the primary method
  quantity: quantity to which the bid applies
  reliability_energy_increase_ratio: share of increase allowed to a reliability commitment
  reliability_fewest_stops: fewest stops allowed to a reliability commitment
  reliability_min_gen_mw_increase_ratio: increase of minimum generation allowed to a reliability commitment
  reliability_start_up_increase_ratio: increase of a start-up bid allowed to a reliability commitment
  reliability_stops_decrease: decrease in stops allowed to a reliability commitment
  remainder: remainder of the share
  results: number of results
  round_trip_efficiency: round-trip efficiency
  settled_in_long_window: imposed instances in the window for a third, with this one
  settled_in_short_window: imposed instances in the window for a fourth, with this one
  settled_multiplier: multiplier on imposed penalties alone
  share: share of the blend
  share_of_load: share of the state's load
  share_tolerance: tolerance for a standing bid, as a share
  shortfall_ratio: shortfall ratio
  sought_band: block whose level is taken
  squares: sum of squares
  standing_day_share: share of days that makes a bid standing
  standing_price_tolerance: tolerance for a standing bid, as a share
  start_up_increase_ratio: largest increase of a start-up bid, as a multiple
  starts: starts
  step: step of the bid
  sufficient_starts: fewest starts for a reference level
  summer_first_month: first month of the Summer Capability Period
  third_instance_count: count of a third instance
  third_instance_multiplier: multiplier for a third instance
  total_shortfall_ratio: total of the shortfall ratios
  uneconomic_price_share: share of the reference level below which production is uneconomic
  weekday: day of the week
  withholding_generator_share: share of its capability that a generator may withhold
  withholding_party_share: share of its capability that a Market Party may withhold
  zone_count: number of zones
  zones: number of zones
  determinations.value: figure in the determination
  parameters.value: parameter's value
  partial_hours.value: part of the hour's price
  rulebook_parameters.value: parameter's value
