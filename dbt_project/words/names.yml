# Words for tables, for the values of columns, and for the two sides of a comparison.
# Any other table or value is its name with spaces.
tables:
  bids: bids
  base_penalty_hours: penalized hours
  conduct_flags: conduct test
  dispatch_deviations: dispatch test
  dispatch_revenues: added revenue
  earlier_instances: earlier penalties
  fuel_costs: fuel really bought
  fuel_energy_terms: energy charged
  fuel_penalty_terms: terms of the penalty
  fuel_prices: fuel index
  fuel_tcc_terms: gains on TCCs
  fuel_submission_fates: fuel information
  generator_days: generator register
  generator_hours: account of each hour
  impact_results: impact test
  impact_studies: ISO's impact study
  incremental_observations: accepted bids
  component_observations: accepted bids
  bid_based_blocks: bid-based levels
  bid_based_components: bid-based levels
  mitigated_bids: default bid
  mitigation_decisions: decision to mitigate
  penalty_instances: conduct penalized
  physical_withholding: withholding test
  area_limits: Constrained Area's threshold
  virtual_gains: gains on Virtual Load

values:
  market: {DA: day-ahead, RT: real-time}
  earlier_market: {DA: day-ahead, RT: real-time}
  basis: {as_run: as run, corrected: as corrected, fuel_test: on the true fuel cost, unsubmitted: without the submission, verified_costs: with verifiable costs}
  component: {incremental: energy, min_gen: minimum generation, start_up: start-up, min_gen_mw: minimum generation MW}
  method:
    bid_based: its own accepted bids
    lbmp_based: past prices when it ran
    cost_based: its costs
    iso_estimate: the ISO's estimate
    similar_units: similar units
    new_capacity: the floor for New Capacity
  source: {study: the ISO's own study, model: "the estimate of bidtrace's market model", settlement: the settlement, levels: the two reference levels}
  procedure:
    automated: the automated procedure
    guarantee: the review of guarantee payments
    reliability: the rule for reliability commitments
    imposed: a determination
    proposed: a proposal that awaits the ISO's decision
  action:
    impose_default_bid: imposed a default bid
    justify_bids: accepted the reason for the bids
    find_sole_solver: found that no other party could meet the reliability need
    find_sole_bidder: found that no other party bid to meet the reliability need
    find_notified_before_close: found that the party knew of the commitment before the close
    sanction_economic_withholding: found economic withholding
    sanction_parameters: found an unjustified change of parameters
    sanction_other_information: found inaccurate information
    revoke_increasing_bids: revoked the right to raise bids in real time
    fail_increasing_bid_test: found that a raised bid failed its test
    impose_load_bid_measure: imposed the load bid measure
    impose_penalty: imposed the penalty
    waive_penalty: waived the penalty
    dispute_penalty: recorded a dispute
    record_payment: recorded a payment
    refund_penalty: ordered a refund
  fuel: {}
  actual_fuel: {}
  product: {}
  status: {}

sides:
  fuel_failures: {used: as run, updated: on the true fuel cost}
  level_gaps: {original: as run, updated: on the true fuel cost}
  period_levels: {own: on the stated fuel, other: on the usual fuel}
  earlier_instances: {instances: this one, charged: the earlier one, own: this one, other: the earlier one}
  physical_withholding: {withheld: the generator's, parties: the Market Party's}
  shortfall_tests: {gaps: the generator's, parties: the Market Party's}
  excess_tests: {gaps: the generator's, parties: the Market Party's}

stages:
  1_inputs: Inputs as they were known
  2_calendar: Calendar and market closes
  3_account: What each generator offered and ran
  4_levels: Reference levels
  5_conduct: Conduct tests
  6_impact: Impact tests
  7_settlement: Default bids and settlement
  8_sanctions: Penalties
  9_monitoring: Monitoring
