# Each is a statement. Its first "is", "was", "has" and so on takes the "not" that denies it.

yes or no:
  adds_to_congestion: the congestion is increased
  all_make_fuel_repeat: there is an earlier fuel penalty that counts
  any_changed: there is a failing piece that changed
  any_failed: there is a piece that failed
  any_passed: there is a piece that passed
  by_automation: mitigation is automated
  by_determination: mitigation is by a determination
  by_reliability: mitigation is for a reliability commitment
  caused_congestion: the congestion was increased
  changes_payment: the payment is changed
  counts_untestable: the untestable bids are counted as failing
  commits_itself: the generator is self-committed
  completes_min_run: the hour is part of a minimum run from the day before
  continues_yesterday: the run is continued from the day before
  differs: the corrected level is different
  exceeds: the threshold is exceeded
  exceeds_area: the Constrained Area's threshold is exceeded
  exceeds_general: the general threshold is exceeded
  exceeds_generator_limit: the generator's threshold is exceeded
  exceeds_ordinary: an ordinary threshold is exceeded
  exceeds_party_limit: the Market Party's threshold is exceeded
  exceeds_reliability: the reliability threshold is exceeded
  failed: the test is failed
  fails: the test is failed
  fails_reliability: the reliability test is failed
  first_hour_is_silent: the first hour is without a record
  followed_instructions: the facility was operated as instructed
  gap_pays: the output is in merit at the threshold
  gave_output: there was output
  gets_odd_cent: the odd cent is this party's
  had_daru: there was a DARU commitment
  had_impact: the bid had an impact in the hour
  had_sre: there was an SRE commitment
  has_accepted_submission: a submission is accepted
  has_bid: there is a bid
  has_bids: there are bids
  has_deadlines: there are deadlines
  has_enough: there are enough observations
  has_enough_prices: there are enough prices
  has_failed: the conduct test was failed
  has_fuel_prices: the fuel prices are known
  has_guarantee_impact: there is an impact on guarantee payments
  has_other_fuel: the fuel or its price was corrected
  has_impact: there is a market impact
  has_next_day_costs: there are costs on the next day
  has_impact_in_its_hour: there is an impact in its own hour
  has_outage_data: there is outage data
  has_price_impact: there is a price impact
  has_reliability_commitment: there is a reliability commitment
  has_schedule: there is a schedule
  has_schedules: some generator in the market has a schedule
  has_silent_hour: there is an hour without a record
  has_start_up_costs: there are start-up costs on file
  has_zero_threshold: the threshold is zero
  in_city: the zone is in New York City
  in_nyca: the generator is in the NYCA
  is_accepted: it is accepted
  is_accounted_for: the capacity is accounted for
  is_all_refunded: all is refunded
  is_alternative: this is the level on the usual fuel
  is_automatable: the bid is open to automated mitigation
  is_automated: mitigation is automated
  is_below_floor: the bid is below the floor
  is_bid: it is bid
  is_binding: the constraint is binding
  is_bounded: the impact is bounded
  is_chargeable: the conduct is chargeable
  is_carried: the index price is carried from an earlier day
  is_charged: the hour is charged
  is_competitive: the hour is competitive
  is_constrained: the area is constrained
  is_corrected: corrections are applied
  is_counted: the hour is counted
  is_counted_start: the start is counted
  is_daru: the commitment is a DARU
  is_day_ahead_inferred: the day-ahead schedule is inferred
  is_eligible_hour: the hour is an eligible one
  is_excluded_by_iso: the bid is excluded by the ISO
  is_excused: it is excused
  is_exempt: it is exempt
  is_explained: the conduct is explained
  is_first_hour: this is the first hour
  is_first_version: this is the first version
  is_fixed: it is fixed
  is_forgone: the market model is forgone
  is_from_curve: the start-up bid is from a curve
  is_fuel_adjusted: the component is adjusted for fuel
  is_holiday: the day is a holiday
  is_in_city: the generator is in New York City
  is_in_city_reliability: this is an in-city reliability commitment
  is_in_last_run: the hour is in the day's last run
  is_inaccurate: the fuel information is inaccurate
  is_index_carried: the index price is carried from an earlier day
  is_inferred: the data is inferred
  is_justified: the explanation is accepted
  is_latest_version: this is the latest version
  is_lent: the level is lent to a similar unit
  is_maximum: the component is a maximum
  is_member: the generator is in the study
  is_met: the need is met
  is_mitigated: the bid is mitigated
  is_named: the generator is named
  is_nerc_holiday: the day is a NERC holiday
  is_never_negative: the component is never negative
  is_owed: automated mitigation lowered the bid
  is_new_capacity: the generator is New Capacity
  is_on_at_from_mw: the generator is on at the bottom of the range
  is_on_at_to_mw: the generator is on at the top of the range
  is_out_of_merit: the commitment is out of merit
  is_outright: the level is set outright
  is_overstated: the fuel cost is overstated
  is_own_fuel: the fuel is this day's
  is_penalty_exempt: the submission is exempt from penalty
  is_posted: the threshold is posted by the ISO
  is_provisional: the penalty is provisional
  is_pump: the generator is pumping
  is_recorded: it is on record
  is_rejected: the submission is rejected
  is_real_time_reliability: a reliability condition was found in real time
  is_reliability_commitment: this is a reliability commitment
  is_repeat: this is a repeat
  is_replaced: the bid is replaced
  is_restored: the bid is restored
  is_same_market: the market is the same
  is_scheduled: it is scheduled
  is_self_committed: the generator is self-committed
  is_sole_bidder: the Market Party is the only bidder
  is_sole_solver: the Market Party is alone able to meet the need
  is_sre: the commitment is an SRE
  is_standing: the bid is a standing one
  is_start_constrained: the area is constrained during the start
  is_stated: the amount is stated in the determination
  is_storm_watch: a Storm Watch is in effect
  is_supplied: the study is the ISO's own
  is_sure: it is certain
  is_suspended: submissions are suspended
  is_suspension_candidate: the submissions are open to suspension
  is_timely: the submission is timely
  is_too_late: it is too late
  is_top_step: this is the top step scheduled
  is_undated_correction: this is a correction with no time
  is_usable: the submission is usable
  is_used: the submission was used
  is_used_when_corrected: the submission is used in the corrected level
  is_waived: the hour is waived
  is_weekend: the day is on a weekend
  is_unknown: a level is unknown
  is_whole: every term is known
  is_withheld: the payment is withheld
  is_within_model_error: the effect is within the market model's error
  is_yesterdays: the start is the previous day's
  keeps_it_off: the generator is kept off by the bid
  knows_default_bids: the default bids are known
  lacks_load: the load is missing
  lacks_outage_data: outage data is missing
  lacks_peak_prices: peak prices are missing
  lacks_price: a price is missing
  lacks_price_then: the fuel price at the time is unknown
  lacks_rate: the rate of interest is missing
  lacks_schedule: the schedule is missing
  least_exceeds_generator_limit: the generator's threshold is surely exceeded
  least_exceeds_party_limit: the Market Party's threshold is surely exceeded
  low_threshold_gap_pays: the output is in merit at the low threshold
  lowers_cost: the bid cost is lower at the default bid
  makes_fuel_repeat: this is a repeat of the earlier penalty
  may_be_less: the payment may be less
  may_be_mitigated: the bid may be mitigated
  may_bid_their_cost: the next day's hours may be bid in the start-up cost
  may_forgo: the market model may be forgone
  may_need_impact_test: an impact test may be needed
  meets_condition: a condition of the reliability thresholds is met
  meets_day_ahead_run: the run is joined to a day-ahead run
  mitigated: the bid was mitigated
  most_exceeds_generator_limit: the generator's threshold may be exceeded
  most_exceeds_party_limit: the Market Party's threshold may be exceeded
  moves_with_fuel: the level is adjusted for fuel
  needs_impact_test: an impact test is needed
  needs_model: the market model is needed
  passes_screen: the submission is within the screen
  ran: the rule was run
  ran_all_day: the generator was on all day
  settled_make_fuel_repeat: there is an imposed fuel penalty that counts
  started: the generator was started
  stated_start: a start is on the schedule
  storm_watch: a Storm Watch is in effect
  takes_own_fuel_only: this day's fuel is the only one counted
  takes_reliability: the reliability thresholds are applied
  takes_reliability_thresholds: the reliability thresholds are applied
  test_fails: the impact test is failed
  took_part: the generator was in the market
  uses_level_gap: the charge is on the difference between reference levels
  uses_primary_method: the primary method is used
  was_affiliated: the party was the same or an affiliate
  was_automated: the mitigation was automated
  was_disputed: the penalty was disputed
  was_notified_before_close: the Market Party was notified before the close
  was_on: the generator was on
  was_running: the generator was running
  was_withheld: the payment was withheld
  would_raise_average_price: mitigation would raise the average price
  would_rise: the price would rise
  conduct_flags.failed: the conduct test is failed
  conduct_tests.failed: the conduct test is failed
  dispatch_deviations.failed: the dispatch test is failed
  fuel_failures.fails: the fuel conduct test is failed
  guarantee_impacts.fails: the impact test is failed
  impact_results.failed: the impact test is failed
  penalties.is_fixed: the amount is fixed by a determination
  physical_withholding.failed: the withholding test is failed
  price_tests.fails: the impact test is failed
