# `component` is the unit of the row's bid component, product or test.

$/MWh:
  added_price: ISO's adjustment to the Average Price
  adjusted_lbmp: LBMP adjusted for fuel
  area_rise: largest rise allowed in the Constrained Area
  average_price: Average Price
  congestion: congestion component
  day_ahead_lbmp: day-ahead LBMP
  energy_exempt_below_usd: floor below which a bid is not tested
  energy_increase_usd: largest increase in dollars
  gap_price: reference level plus the conduct threshold
  highest_lbmp: highest LBMP
  highest_so_far: highest reference level up to this block
  incremental_adder: verifiable cost of incremental energy
  largest_impact: largest possible price impact
  largest_increase: largest increase over the day-ahead bid
  largest_rise: largest rise allowed in the Constrained Area
  lbmp: LBMP
  lbmp_as_offered: LBMP with the conduct
  lbmp_change: change in LBMP
  lbmp_reference: LBMP without the conduct
  level_gap: difference between the reference levels
  losses: loss component
  low_threshold_gap_price: reference level plus the low threshold
  lowest_default_bid: lowest default bid
  lowest_eligible_bid_usd: lowest bid that counts
  lowest_eligible_lbmp_usd: lowest LBMP that counts
  lowest_injection_bid: lowest bid to inject
  lowest_level: lowest block's reference level
  lowest_threshold: lowest impact threshold
  mean_absolute_error: market model's mean error
  mean_day_ahead_lbmp: mean day-ahead LBMP
  mean_deviation: mean of real-time less day-ahead LBMP
  mean_lbmp: mean LBMP
  mean_peak_lbmp: mean peak LBMP
  min_gen_adder: verifiable cost of minimum generation
  min_gen_level: minimum generation reference level
  model_error: market model's error
  original_level: reference level as run
  other_cost_usd_per_mwh: cost other than fuel
  own_value: block's own reference level
  peak_lbmp: peak LBMP
  posted_lbmp: posted LBMP
  posted_threshold: threshold posted by the ISO
  price: price
  price_N: bid price of step N
  price_impact_usd: largest price rise in dollars
  real_time_lbmp: real-time LBMP
  reference_lbmp: LBMP without the conduct
  reliability_energy_increase_usd: increase in dollars allowed to a reliability commitment
  shadow_price: shadow price
  sink_change: change in LBMP at the sink
  spread_change: change in the price gap between a TCC's ends
  source_change: change in LBMP at the source
  total_day_ahead: total of day-ahead LBMPs
  total_deviation: total of real-time less day-ahead LBMPs
  total_lbmp: total of the LBMPs
  total_level: total of the reference levels
  updated_level: reference level on the true fuel cost
  vom: variable operating cost
  area_limits.threshold: Constrained Area's threshold
  area_thresholds.threshold: threshold posted by the ISO
  bid_based_blocks.adjusted_bid: accepted bid adjusted for fuel
  bid_based_blocks.mean_bid: mean of the accepted bids
  bid_based_blocks.median_bid: {label: median of the accepted bids, formula: "the median, halfway between the two middle bids", parts: middle bid}
  bid_based_blocks.value: bid-based reference level
  fuel_energy_terms.price_change: change in price
  incremental_levels.value: incremental energy reference level
  incremental_observations.price: accepted bid
  incremental_observations.value: accepted bid
  inferred_schedules.price: bid price
  lowest_lbmp_means.value: LBMP-based reference level
  model_default_bids.value: default bid
  model_marginal_bids.price: marginal bid
  new_capacity_floors.value: floor for New Capacity
  offer_steps.price: bid price
  past_bids.price: past bid price
  uneconomic_production.reference: reference level
  uneconomic_production.threshold: LBMP below which production is uneconomic

$/MW:
  ancillary_exempt_below_usd: floor below which an ancillary bid is not tested
  ancillary_increase_usd: largest increase of an ancillary bid in dollars
  non_sync_reserve_cap_usd: cap on a non-synchronized reserve level
  posted_price: posted ancillary price
  ancillary_bids.price: ancillary bid
  ancillary_prices.price: ancillary price
  model_ancillary_prices.price: modelled ancillary price
  settled_services.bid: ancillary bid

$/MMBtu:
  accepted_price: fuel price accepted afterwards
  actual_price: fuel price really paid
  corrected_price: corrected fuel price
  fuel_price: fuel price
  index_price: index price
  price_now: fuel price on this day
  price_then: fuel price at the time
  stated_price: stated fuel price
  submitted_price: fuel price submitted at the time
  used_price: fuel price submitted
  agreed_levels.fuel_price: fuel price on which the level was agreed
  fuel_costs.price: fuel price really paid
  fuel_indices.price: index price
  fuel_prices.price: index price
  fuel_submission_fates.price: fuel price submitted
  fuel_submissions.price: fuel price submitted

$/ton:
  allowance_price: allowance price

component:
  adder: verifiable cost
  adjusted_bid: accepted bid adjusted for fuel
  area_limit: threshold in a Constrained Area
  area_threshold: threshold in a Constrained Area
  as_offered: figure with the conduct
  bid: bid
  cap: cap on the reference level
  correct_bid: bid at the correct reference level
  default_bid: default bid
  difference: modelled change in price
  exempt_below: floor below which a bid is not tested
  general_limit: general threshold
  general_rise: largest rise allowed
  in_city_limit: in-city threshold
  known_threshold: impact threshold
  level: reference level
  lowest_value: least that the reference level can be
  mean_bid: mean of the accepted bids
  mean_level: mean reference level of similar units
  median_bid: {label: median of the accepted bids, formula: "the median, halfway between the two middle bids", parts: middle bid}
  own_price: price of the product
  price_change: change in price
  reference: reference level
  reliability_limit: threshold for a reliability commitment
  reliability_threshold: threshold for a reliability commitment
  threshold: conduct threshold
  tolerance: tolerance for a standing bid
  undecided_bid: bid that cannot be judged
  value: value
  agreed_levels.value: level agreed with the ISO
  base_penalty_hours.price: market price
  bid_based_components.value: {label: bid-based reference level, section: "23.3.1.4.1.1, 23.3.1.4.4.1"}
  bid_values.value: bid
  case_levels.value: reference level by its method
  component_levels.value: {label: reference level, section: 23.3.1.4}
  component_observations.value: accepted bid
  costed_levels.value: cost-based reference level
  counterfactual_bids.value: bid without the conduct
  economically_withheld_hours.price: market price
  fallback_levels.value: reference level
  impact_results.as_offered: figure with the conduct
  impact_results.reference: figure without the conduct
  impact_results.threshold: impact threshold
  indexed_agreed_levels.value: agreed level adjusted for fuel
  merged_levels.value: reference level
  model_differences.price: modelled price
  modelled_prices.as_offered: price with the conduct
  modelled_prices.reference: price without the conduct
  past_bids.value: past bid
  period_levels.value: reference level
  price_tests.threshold: impact threshold
  reference_levels.value: reference level
  similar_unit_levels.value: level of similar units
  stated_levels.value: stated reference level
  study_prices.as_offered: price with the conduct
  study_prices.reference: price without the conduct
