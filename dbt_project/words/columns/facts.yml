# A `name` only says which row is meant, so a condition on names alone is kept out of sight.

name:
  affiliate_group: affiliate group
  affiliates: Market Party and its affiliates
  area: Constrained Area
  audience: Market Party studied
  basis: basis
  component: bid component
  determination_id: determination
  earlier_market: earlier market
  earlier_party_id: Market Party penalized earlier
  facility_id: facility
  from_hour: first hour
  generator_id: generator
  ground: ground
  group_id: group studied
  hour: hour
  interface: interface
  kind: kind of conduct
  location: location
  market: market
  market_day: market day
  name: parameter
  observed_day: day observed
  party_id: Market Party
  penalty_id: penalty
  price_day: day of the price
  product: product
  ptid: PTID
  run: run of the market model
  scope: scope
  similar_group: group of similar units
  start: start of the interval
  study: study
  subject: generator or zone
  tcc_id: TCC
  test: impact test
  to_hour: end of the last hour
  zone: zone

text:
  accepted_fuel: fuel accepted afterwards
  action: what was determined
  actual_fuel: fuel really burned
  any_of: inputs of which one is needed
  area_lacks: what the Constrained Area lacks
  blend: blend
  bound: bound on the reference level
  channel: channel of submission
  class: class of component
  commitment: commitment
  committed_by: committing market
  constrained_area: Constrained Area
  corrected_fuel: corrected fuel
  decided_by: who decided
  description: description
  detail: detail
  doubt: doubt
  doubts: doubts
  down_time: kind of start
  duty: duty
  email: email
  end: end
  event: event
  exempt_reason: why it is exempt
  exemption: exemption
  failed_section: section failed
  fate: fate of the submission
  figure: kind of result
  from_zone: sending zone
  fuel: fuel
  fuel_now: fuel on this day
  fuel_penalty_edition: edition of the fuel penalty
  fuel_then: fuel at the time
  general_section: section of the general threshold
  holiday: holiday
  holiday_calendar: calendar of holidays
  if_missed: consequence if missed
  in_city_section: section of the in-city threshold
  input: input
  lacks: what is missing
  last_ruling: latest ruling
  letter: zone's letter
  method: method
  mode: mode of the market model
  model_mode: mode of the market model
  model_forgoes_passes: whether the market model forgoes idle passes
  need: input needed
  needs: what would settle it
  note: note
  options: solver's options
  origin: origin
  outage: outage
  outcome: outcome
  owner: whose duty
  price_lacks: what the price lacks
  procedure: procedure of mitigation
  reason: reason
  reliability_section: section of the reliability threshold
  request_status: status of the request
  rule: rule
  schedule_type: schedule type
  section: section
  sink: sink
  solver: solver
  source: source
  standing: standing of the account
  status: status
  thresholds: set of thresholds
  to_zone: receiving zone
  unit: unit
  untestable_reason: why it cannot be tested
  used_fuel: fuel submitted
  usual_fuel: usual fuel
  fuel_costs.fuel: fuel really burned
  fuel_submissions.fuel: fuel submitted
  partial_hours.quantity: quantity posted

time:
  accepted_at: time of acceptance
  accrued_to: day to which interest runs
  agreed_on: day agreed
  calendar_day: calendar day
  closed_on: day closed
  closes_at: close of the market
  commenced_on: day of commencement
  corrected_at: time of the submission used when corrected
  corrected_excluded_at: time of exclusion, as corrected
  data_requested_on: day on which data was requested
  date: date
  decided_on: day of the decision
  decision_due_on: day by which a decision is due
  due_on: day due
  earlier_day: day of the earlier penalty
  earlier_on: day of the earlier notice
  excluded_at: time of exclusion
  excused_at: time at which it was excused
  first_day: first day
  first_hour: first hour
  first_inaccurate_day: first day of inaccurate information
  first_notice_on: day of the first notice
  first_published_at: time of first publication
  from_day: first day
  hour_before: hour before
  known_at: time from which it was known
  last_day: last day
  last_event_on: day of the last event
  last_hour: last hour
  last_inaccurate_day: last day of inaccurate information
  met_on: day met
  mmu_reviewed_on: day of the Market Monitoring Unit's review
  next_hour: next hour
  notice_due_on: day by which notice is due
  notice_sent_on: day on which notice was sent
  occurred_on: day of the event
  opened_on: day opened
  out_from: start of the outage
  out_until: end of the outage
  owed_hour: hour owed to the minimum run
  published_at: time of publication
  received_on: day received
  rejected_at: time of rejection
  request_due_on: day by which a request is due
  request_received_on: day on which the request came
  requested_on: day requested
  reversed_on: day reversed
  run_from: start of the run
  stamp: time stamp
  start_hour: hour of the start
  stated_start_hour: hour of the scheduled start
  submitted_at: time of submission
  submitted_for: day submitted for
  suspended_at: time of suspension
  tail_from: start of the run's tail
  tail_to: end of the run's tail
  to_day: last day
  used_at: time of the information used
  valid_from: first day in force
  valid_to: last day in force
  window_notice_on: day of notice in the window
