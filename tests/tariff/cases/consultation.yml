# Each case's day is a Wednesday, unless it names one.
- name: Real-time guarantee results are posted after two days, the notice is due in two business days, a request in 15 and the decision in 50
  section: 23.3.3.3.1.2
  also: [23.3.3.3.1.1]
  day: 2021-11-17
  pins: [posting_days, guarantee_notice_business_days, request_business_days, decision_business_days]
  given: &guarantee
    levels: {incremental: 20}
    bids: [{market: RT, price: 500, scheduled: 100, lbmp: 10}]
    consultations: [{market: RT, event: request_received, occurred_on: 2021-12-13}]
  expect:
    # Thanksgiving is skipped; Christmas and New Year's Day fall on Saturdays.
    consultation_cases:
      {ground: [guarantee], amount: 48000, opened_on: 2021-11-19, notice_due_on: 2021-11-23, request_due_on: 2021-12-13,
       request_status: timely, decision_due_on: 2022-01-31}
    consultation_deadlines: {duty: [decision, notice, request], met_on: [null, null, 2021-12-13]}

- name: A request on the sixteenth business day is rejected
  section: 23.3.3.3.1.4.1
  day: 2022-02-02
  pins: [request_business_days]
  given: {<<: *guarantee, consultations: [{market: RT, event: [results_posted, request_received], occurred_on: [2022-02-05, 2022-02-28]}]}
  expect:
    consultation_cases: {request_due_on: [2022-02-25], request_status: late, decision_due_on: [null]}

- name: A notice of reliability mitigation is due ten business days after the market day, and opens the window
  section: 23.3.3.3.1.3.1
  also: [23.3.3.3.1.3.2, 23.3.3.3.1.3.3]
  day: 2022-06-29
  pins: [reliability_notice_business_days]
  given:
    levels: {incremental: 20}
    determinations: [{action: find_sole_solver}]
    bids: [{commitment: daru, price: 50, scheduled: 100, lbmp: 10}]
    consultations: [{event: [notice_sent, results_posted], occurred_on: [2022-07-06, 2022-07-20], amount: 3000}]
  expect:
    consultation_cases: {ground: [reliability], notice_due_on: 2022-07-14, notice_sent_on: 2022-07-06, request_due_on: 2022-07-27}

- name: Posting the same dollars again opens no new window
  section: 23.3.3.3.1.4.2
  given:
    <<: *guarantee
    consultations: [{market: RT, event: [results_posted, results_posted, request_received], occurred_on: [2, 30, 35], amount: [48000, 48000, null]}]
  expect:
    consultation_requests: {status: [late]}

- name: Posting other dollars does
  section: 23.3.3.3.1.4.2
  given:
    <<: *guarantee
    consultations: [{market: RT, event: [results_posted, results_posted, request_received], occurred_on: [2, 30, 35], amount: [48000, 48000.01, null]}]
  expect:
    consultation_requests: {status: [timely], opened_on: 30}

- name: There is no second consultation on the same results, nor on results that the first one changed
  section: 23.3.3.3.1.4.3
  given:
    <<: *guarantee
    consultations:
      - {market: RT, event: [results_posted, request_received, levels_revised, results_posted, request_received],
         occurred_on: [2, 5, 7, 8, 9], amount: [48000, null, null, 40000, null]}
  expect:
    consultation_requests: {status: [timely, repeat]}

- name: An explanation accepted on the fiftieth business day restores the bids
  section: 23.3.3.3.1.7.1
  day: 2023-02-01
  given: {<<: *guarantee, consultations: [{market: RT, event: [request_received, explanation_accepted], occurred_on: [5, 2023-04-14]}]}
  expect:
    mitigated_bids: {rows: 0}
    consultation_cases: {outcome: [explanation_accepted], amount: 0}

- name: After fifty business days the bids stay mitigated
  section: 23.3.3.3.1.7.2
  day: 2023-03-01
  given: {<<: *guarantee, consultations: [{market: RT, event: [request_received, explanation_accepted], occurred_on: [5, 2023-05-15]}]}
  expect:
    mitigated_bids: {procedure: [guarantee]}
    consultation_cases: {outcome: [decided_too_late]}

- name: Day-ahead guarantee mitigation has no deadlines, and contacts, data requests and the review are recorded
  section: 23.3.3.2.1
  also: [23.3.3.2.2, 23.3.3.3.1.7.3]
  given:
    levels: {incremental: 20}
    bids: [{price: 500, scheduled: 100, lbmp: 10}]
    consultations: [{event: [contact_attempted, contact_attempted, data_requested, mmu_reviewed], occurred_on: [1, 2, 3, 9]}]
  expect:
    consultation_cases: {has_deadlines: [false], contact_attempts: 2, data_requested_on: 3, mmu_reviewed_on: 9}
    consultation_deadlines: {rows: 0}

- name: The five kinds of verifiable cost raise the level of an out-of-merit hour, for the guarantee alone
  section: 23.3.3.3.2.1
  given: &verified
    levels: {incremental: 20}
    bids: [{market: RT, price: 500, scheduled: 100, lbmp: 10, commitment: [oom, economic]}]
    verifiable_costs:
      - {generator_id: [G, G, G, G, G], component: incremental, adder: [1, 2, 3, 4, 5],
         kind: [fuel_above_index, other_fuel, gas_balancing, operational_flow_order, emissions_allowances]}
  expect:
    conduct_flags: {reference: [20, 20]}
    mitigated_bids: {default_bid: [35, 20]}
    settlements: {guarantee_mitigated: [3500]}

- name: With them the impact test is made again, and may restore a bid that still fails conduct
  section: 23.3.3.3.2.2
  given:
    levels: {incremental: 20}
    bids: [{market: RT, price: 500, scheduled: 100, lbmp: 10, commitment: oom}]
    verifiable_costs: [{component: incremental, kind: gas_balancing, adder: 280}]
  expect:
    impact_results: {where: {test: guarantee}, study: [conduct, verified_costs], failed: [true, false]}
    settlements: {guarantee_mitigated: [49000]}

- name: A cost reversed before close-out no longer counts, and one reversed at close-out still does
  section: 23.3.3.3.2.3
  given:
    <<: *verified
    consultations: [{market: RT, event: closed_out, occurred_on: 200}]
    verifiable_costs:
      - {component: incremental, kind: gas_balancing, adder: 7, reversed_on: 199}
      - {component: incremental, kind: other_fuel, adder: 2, reversed_on: 200}
  expect:
    mitigated_bids: {default_bid: [22, 20]}

- name: Any other revision agreed in consultation holds for an ordinary real-time hour too
  section: 23.3.3.3.2.4
  given: {<<: *verified, verifiable_costs: [{component: incremental, kind: other, adder: 7}]}
  expect:
    mitigated_bids: {default_bid: [27, 27]}
