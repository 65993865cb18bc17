# Every column's label, under its unit. `model.column` and `model/step.column` say where a name means
# something else. N stands for the number that ends a name. docs/adding-a-rule.md has the rest.

$:
  added_revenue: added revenue
  amount: amount
  asked_so_far: refunds ordered so far
  balance: balance
  base_amount: base amount
  bid_cost: bid cost
  calculated_amount: calculated penalty
  change: change in revenue
  charge: charge for the hour
  correction_payment: payment for a corrected reference level
  cost: start-up bid
  cost_to_load: cost to load
  cost_usd: cost of the dispatch
  dollars: dollars in doubt
  dollars_at_most: most that hangs on it
  earlier_amount: amount in the earlier notice
  energy_change: change in energy revenue
  energy_payment: energy payment
  energy_revenue: energy revenue
  from_overproduction: revenue from overproduction
  from_price_change: revenue from the change in LBMP
  from_services: revenue from ancillary services
  fuel_penalty_minimum_usd: smallest fuel penalty
  gain: gain
  guarantee_as_offered: guarantee payment as offered
  guarantee_change: change in guarantee payments
  guarantee_in_doubt: guarantee payment in doubt
  guarantee_mitigated: guarantee payment after mitigation
  highest_reference: largest guarantee payment at reference levels
  imposed_amount: amount imposed
  incremental_cost: bid cost of incremental energy
  interest: interest
  interest_accrued: interest accrued
  interest_paid: interest paid
  interest_refunded: interest refunded
  known_saving: known saving from default bids
  largest_saving: most that default bids could save
  least_under_default_bids: smallest guarantee payment under default bids
  loss: bid cost less revenue
  lower_bound_usd: lower bound on the cost
  lower_cost: start-up bid at the shorter down time
  lowest_reference: smallest guarantee payment at reference levels
  model_error_usd: market model's error in dollars
  most_guarantee: largest possible guarantee payment
  most_under_default_bids: largest guarantee payment under default bids
  net_ancillary_revenue: net ancillary revenue
  net_revenue: net revenue
  next_day_cost: cost of the minimum run on the next day
  paid: amount paid
  paid_so_far: paid so far
  payment: additional payment
  premium_payment: premium on real-time purchases
  principal: principal
  principal_refunded: principal refunded
  rate_schedule_1_credit: credit to Rate Schedule 1
  rebate: rebate
  recorded_amount: amount published when it was imposed
  refunded: amount refunded
  returned_before: refunded before
  returned_so_far: refunded so far
  saving: saving from the default bid
  standing_amount: penalty less refunds
  start_up_adder: verifiable start-up cost
  start_up_cost: start-up bid
  start_up_cost_N: start-up bid at point N
  start_up_level: start-up reference level
  start_up_other_cost: start-up cost other than fuel
  tcc_amount: change in TCC revenue
  tcc_change: change in TCC revenue
  unrecovered_cost: bid cost not covered by revenue
  upper_cost: start-up bid at the longer down time
  with_interest: amount with interest
  worst_as_offered: largest guarantee payment as offered
  area_start_up_thresholds.threshold: start-up threshold in a Constrained Area
  fuel_guarantee_terms.change: change in the guarantee payment
  fuel_tcc_terms.gain: gain on the TCC
  guarantee_impacts.as_offered: guarantee payment as offered
  guarantee_impacts.reference: guarantee payment at reference levels
  guarantee_impacts.threshold: impact threshold
  imposed_amounts.amount: amount published when it was imposed
  penalties.amount: penalty
  penalty_history.amount: earlier penalty
  penalty_rulings/impositions.amount: amount imposed
  penalty_rulings/refunds.amount: amount refunded
  start_up_levels.value: start-up reference level
  start_up_thresholds.threshold: start-up threshold
  virtual_gains.gain: gain on Virtual Load

$/h:
  min_gen_cost: minimum generation bid

cents:
  premium_cents: premiums
  whole_cents: share of the premiums
