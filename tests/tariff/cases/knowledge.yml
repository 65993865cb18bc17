# What was known when. With a heat rate of 10 and no other cost, a level is ten times the fuel price.
- name: An exclusion decided after the close changes no level of that day
  section: 23.3.1.4.1.1
  given:
    generators: [{generator_id: [G, H]}]
    determinations: [{action: exclude_bids, generator_id: [G, H], from_day: -5, decided_on: [-2, -1]}]
    bids: [{generator_id: [G, H], day: -5, hour: 6..15, price: 70, scheduled: 100}, {generator_id: [G, H], day: -6, hour: 6..15, price: 30, scheduled: 100}, {generator_id: [G, H], price: 40}]
  expect:
    conduct_flags: [{reference: [30, 50]}, {where: {basis: corrected}, rows: 0}]

- name: A later version of a heat rate, an agreed level, a blend or an exclusion changes the corrected level alone
  section: 23.3.1.4.7
  given:
    generators: [{generator_id: [G, H, K, L], fuel: [gas, null, mix, null]}]
    fuel_prices: [{price: 4}, {fuel: oil, price: 12}]
    fuel_blends: [{blend: mix, fuel: gas, share: 0.5}, {blend: mix, fuel: oil, share: 0.5}, {blend: mix, fuel: oil, share: 1.5, version: 2}]
    cost_data: [{generator_id: [G, G, K], heat_rate: [10, 12, 10], version: [1, 2, 1]}]
    agreed_levels: [{generator_id: [H, H], component: incremental, value: [30, 35], version: [1, 2]}]
    determinations: [{action: exclude_bids, generator_id: [L, L], determination_id: D, from_day: [-5, -6], version: [1, 2]}]
    bids: [{generator_id: [L, L], day: [-5, -6], hour: 6..15, price: [70, 30], scheduled: 100}, {generator_id: [G, H, K, L], price: 40}]
  expect:
    conduct_flags: [{reference: [40, 30, 80, 30]}, {where: {basis: corrected}, reference: [48, 35, 100, 70]}]

- name: A correction that leaves a level as it was gives no corrected rows
  section: 23.3.1.4.7
  given:
    generators: [{fuel: gas}]
    cost_data: &costs [{heat_rate: 10}]
    fuel_prices: [{date: -1..0, price: 4}, {date: -1, price: 5, version: 2}]
    bids: [{price: 40}]
  expect:
    reference_levels: {where: {basis: corrected}, rows: 0}

- name: A corrected heat rate earns the additional payment, and an hour marked mitigated needs no study for it
  section: 23.4.2.2.3
  given:
    generators: [{fuel: gas}]
    fuel_prices: [{price: 4}]
    cost_data: [{heat_rate: 7.5}, {heat_rate: 13.75, version: 2}]
    bids: [{hour: 12..19, price: 150, scheduled: 100, lbmp: 40, mitigated: true}]
  expect:
    mitigated_bids: {procedure: automated, default_bid: 30}
    settlements: {correction_payment: [12000], guarantee_mitigated: 0}

- name: The additional payment and the guarantee together cover the costs at the corrected level, once
  section: 23.4.2.2.3
  given:
    generators: [{generator_id: [G, H, K], party_id: [P, Q, R], fuel: [gas, oil, mix]}]
    cost_data: [{generator_id: [G, H, K], heat_rate: 7.5, start_up_other_cost: 25000}]
    fuel_prices:
      - {fuel: gas, price: 4}
      - {fuel: oil, price: 4}
      - {fuel: oil, price: 7, published_at: 900}
      - {fuel: mix, price: 4}
      - {fuel: mix, price: 7, published_at: 900}
      - {fuel: mix, price: 6, published_at: 999}
    bids:
      - {generator_id: [G, H, K], hour: 12..19, price: 150, scheduled: 100, lbmp: 40, mitigated: true}
      - {generator_id: [G, H, K], hour: 12, price: 150, scheduled: 100, mitigated: true, start_up_cost: 25000, started: true}
  expect:
    settlements: {correction_payment: [0, 10000, 4000], guarantee_mitigated: [17000, 25000, 25000]}

- name: An index first published after the close earns no payment and retests nothing
  section: 23.3.3.1
  given:
    generators: [{generator_id: [G, H], party_id: [P, Q], fuel: gas}]
    cost_data: [{generator_id: [G, H], heat_rate: 7.5}]
    fuel_prices: [{date: -1, price: 4, published_at: -31}, {price: 7, published_at: -7}]
    bids: [{generator_id: [G, H], price: 150, scheduled: 100, lbmp: 25, mitigated: [true, false]}]
  expect:
    settlements: {correction_payment: 0, guarantee_mitigated: [500, 500]}

- name: An index revised downward brings no fuel penalty
  section: 23.4.3.3.3.1.1
  given:
    generators: [{fuel: gas}]
    cost_data: [{heat_rate: 7.5}]
    fuel_prices: [{price: 4}, {price: 3, published_at: 500}]
    fuel_costs: [{price: 3}]
    fuel_submissions: [{price: 4.1}]
    bids: [{price: 115, scheduled: 100, lbmp: 115}]
    impact_studies: [{study: fuel, offered: 115, reference: 30}]
  expect:
    conduct_flags: {where: {basis: fuel_test}, reference: [30], failed: false}
    penalties: {rows: 0}

- name: The price then is the index that was known at that hour's close
  section: 23.3.1.4.7
  given:
    generators: [{fuel: gas, fuel_share: 1}]
    # Each day's price comes out at 17:00 the day before, so day-ahead runs on the previous one.
    fuel_prices: [{date: [-3, -2, -1], price: [3, 5, 6], day: [-4, -3, -2], published_at: 17}]
    bids: [{day: -2, hour: 6..15, price: 30, scheduled: 100}, {price: 40}]
  expect:
    conduct_flags: {reference: [60]}

- name: A submission accepted late is the price then from when that was known, and in any corrected level
  section: 23.3.1.4.7.7
  given:
    generators: [{generator_id: [G, H], fuel: gas, fuel_share: 1}]
    fuel_prices: [{date: -5..0, price: 4}]
    fuel_submissions: [{generator_id: [G, H], day: -5, hour: 6..15, submitted_at: 3, price: 8}]
    determinations: [{action: accept_late_submission, generator_id: [G, H], from_day: -5, decided_on: [-2, 9]}]
    bids: [{generator_id: [G, H], day: -5, hour: 6..15, price: 80, scheduled: 100}, {generator_id: [G, H], price: 40}]
  expect:
    conduct_flags: [{reference: [40, 80]}, {where: {basis: corrected}, generator_id: [H], reference: 40}]

- name: A later version of a submission counts only once it is accepted
  section: 23.3.1.4.7.5
  given:
    generators: [{fuel: gas}]
    cost_data: *costs
    fuel_prices: [{price: 4}]
    fuel_submissions: [{hour: 10..11, price: 5}, {hour: 10..11, price: 6, version: 2}]
    determinations: [{action: accept_submission, hour: 11}]
    bids: [{hour: 10..11, price: 40}]
  expect:
    conduct_flags: [{reference: [50, 50]}, {where: {basis: corrected}, hour: [11], reference: 60}]

- name: A suspension or a rejection decided after the close leaves the submission used
  section: 23.3.1.4.7.8
  given:
    generators: [{generator_id: [G, H, K], party_id: [P, Q, R], fuel: gas}]
    fuel_prices: [{price: 4}]
    determinations:
      - {action: suspend_submissions, generator_id: [G, H], from_day: -20, decided_on: [-2, -1]}
      - {action: reject_submission, generator_id: K, decided_on: -1}
    fuel_submissions: [{generator_id: [G, H, K], price: 5}]
  expect:
    fuel_submission_fates: {fate: [suspended, used, used]}

- name: An imposed default bid stands from its decision, with no further impact test, and reaches no earlier day
  section: 23.4.2.2.4.2
  given:
    generators: [{generator_id: [G, H, K], party_id: [P, Q, R]}]
    levels: {incremental: 200}
    determinations: [{action: impose_default_bid, generator_id: [G, H, K], from_day: -9, decided_on: [0, 1, -9], to_day: [null, null, -1]}]
    bids: [{generator_id: [G, H, K], price: 310, scheduled: 100, lbmp: 100}]
  expect:
    settlements: {guarantee_mitigated: [10000, 21000, 21000]}

- name: The load bid measure applies from its decision on
  section: 23.4.4.3
  given:
    lbmps: [{market: RT, lbmp: 50}]
    lse_loads: [{party_id: [P, Q], day_ahead_mw: 70, actual_mw: 100}]
    determinations: [{action: impose_load_bid_measure, party_id: [P, Q], from_day: -9, decided_on: [0, 1], value: 0.1, premium: 0.25}]
  expect:
    load_bid_charges: {party_id: [P]}

- name: A request and its answer reach only the generator that they name
  section: 23.3.3.3.1.4
  given:
    generators: [{generator_id: [G, H, K, L], party_id: [P, P, Q, Q]}]
    levels: {incremental: 30}
    bids: [{generator_id: [G, H, K, L], market: RT, price: 900, scheduled: 100, lbmp: 40}]
    consultations:
      - {market: RT, generator_id: G, event: [request_received, explanation_accepted], occurred_on: [5, 10]}
      - {market: RT, party_id: Q, generator_id: [K, null], event: [request_received, explanation_accepted], occurred_on: [5, 10]}
  expect:
    settlements: {guarantee_mitigated: [86000, 0, 86000, 0]}

- name: The answer to a late request changes nothing, and says so
  section: 23.3.3.3.1.4.1
  given:
    levels: {incremental: 30}
    bids: [{market: RT, price: 900, scheduled: 100, lbmp: 40}]
    consultations: [{market: RT, event: [request_received, explanation_accepted], occurred_on: [45, 50]}]
  expect:
    consultation_cases: {request_status: [late], outcome: request_too_late}
    settlements: {guarantee_mitigated: [0]}

- name: Verifiable costs requested after the fifteenth business day are rejected, and say so
  section: 23.3.3.3.2.1
  day: 2025-03-12
  given:
    levels: {incremental: 20}
    bids: [{market: RT, price: 500, scheduled: 100, lbmp: 10, commitment: oom}]
    verifiable_costs: [{generator_id: [G, G], component: incremental, kind: [gas_balancing, other_fuel], adder: [7, 2], requested_on: [2025-04-04, 2025-04-05]}]
  expect:
    verifiable_cost_fates: {fate: [accepted, late], request_due_on: 2025-04-04}
    mitigated_bids: {default_bid: [27]}

- name: A day-ahead reliability finding does not keep the real-time guarantee's window open
  section: 23.3.3.3.2.1
  day: 2025-03-19
  given:
    levels: {incremental: 20}
    bids:
      - {market: DA, hour: 9, price: 500, scheduled: 100, lbmp: 10, commitment: daru}
      - {market: RT, hour: 9..10, price: 500, scheduled: 100, lbmp: 10}
    determinations: [{action: find_sole_solver, market: DA, hour: 9}]
    verifiable_costs: [{generator_id: G, component: incremental, kind: other, adder: 7, requested_on: 2025-05-01}]
  expect:
    verifiable_cost_fates: {market: [DA, RT], fate: [accepted, late], request_due_on: [null, 2025-04-11]}
    mitigated_bids: {market: [DA, RT], default_bid: [27, 20]}

- name: An imposed amount stands while the calculation follows the inputs
  section: 23.4.3.2
  given: &imposed
    lbmps: [{lbmp: 400}]
    determinations:
      - &sanction {action: sanction_parameters, market: DA, hour: 10, value: 1600}
      - &impose {action: impose_penalty, penalty_id: parameters-DA, decided_on: 20, value: 480000}
      - &payment {action: record_payment, penalty_id: parameters-DA, decided_on: 30, value: 480000}
  expect:
    penalties: {amount: [480000], calculated_amount: 640000, status: imposed, doubts: the calculation differs from what was imposed}
    penalty_accounts: {standing: [paid], balance: 0}

- name: A part refund lowers it, bears interest, and leaves the penalty imposed
  section: 23.4.3.5.2
  given:
    lbmps: [{lbmp: 250}]
    determinations:
      [*sanction, *impose, *payment, {action: refund_penalty, penalty_id: parameters-DA, decided_on: 60, value: 80000, annual_rate: 0.05}]
  expect:
    penalties: {amount: [400000], calculated_amount: 400000, status: imposed, doubts: [null]}
    penalty_accounts: {refunded: [80000], interest_refunded: 328.77, balance: 0, standing: paid}

- name: Two refunds return the earliest payments first, and never more than was paid
  section: 23.4.3.5.2
  given:
    <<: *imposed
    determinations:
      - *sanction
      - *impose
      - {action: [record_payment, record_payment], penalty_id: parameters-DA, decided_on: [30, 103], value: [1000, 2000]}
      - {action: [refund_penalty, refund_penalty], penalty_id: parameters-DA, decided_on: [176, 249], value: [1500, null], annual_rate: 0.05}
  expect:
    # 1,000 for 146 days and 500 for 73, then 1,500 for 146.
    penalty_accounts: {refunded: [3000], interest_refunded: 55, amount: 477000, balance: 477000}

- name: An imposed penalty stands, and its party's payment with it, when its ground is gone
  section: 23.4.3.5.2
  given: {determinations: [*impose, *payment]}
  expect:
    penalties: {amount: [480000], calculated_amount: 0, status: imposed, party_id: P}
    penalty_accounts: {party_id: [P], paid: 480000, balance: 0}

- name: Imposing with no value upholds what was imposed before
  section: 23.4.3.5.1
  given:
    <<: *imposed
    determinations: [*sanction, *impose, {action: [dispute_penalty, impose_penalty], penalty_id: parameters-DA, decided_on: [25, 40]}]
  expect:
    penalties: {amount: [480000], status: imposed}

- name: Determinations of one day apply in the order loaded, whatever their IDs
  section: 23.4.3.5.1
  given:
    <<: *imposed
    determinations:
      - *sanction
      - {action: [impose_penalty, waive_penalty], determination_id: [D-9, D-10], penalty_id: parameters-DA}
  expect:
    penalties: {status: [waived]}

- name: A proposed penalty is not owed
  section: 23.4.3.5.2
  given: {<<: *imposed, determinations: [*sanction]}
  expect:
    penalty_accounts: {standing: [proposed], amount: 640000, balance: 0}

- name: Interest runs on what is withheld in a dispute and still unpaid
  section: 23.4.3.5.2
  given:
    <<: *imposed
    determinations:
      - *sanction
      - *impose
      - {action: dispute_penalty, penalty_id: parameters-DA, decided_on: 25}
      - {action: record_payment, penalty_id: parameters-DA, decided_on: 73, value: 80000, annual_rate: 0.05}
  expect:
    penalty_accounts: {balance: [400000], interest_paid: 800, interest_accrued: 4000, accrued_to: 73}

- name: A multiplier that counts a proposed penalty is provisional
  section: 23.4.3.4
  given:
    <<: *imposed
    determinations: [*sanction]
    earlier_penalties: [{market_day: [-2, -1], kind: parameters, status: [imposed, proposed]}]
  expect:
    penalties: {multiplier: [2], doubts: "the multiplier is provisional: it counts a penalty that is not yet imposed"}

- name: An acceptance that was known at the close stands as run, whatever the invoice says later
  section: 23.3.1.4.7.5
  given:
    generators: [{fuel: gas}]
    cost_data: *costs
    fuel_prices: [{price: 4}]
    fuel_submissions: [{price: 9, submitted_at: -60}]
    fuel_costs: [{price: 5}]
    determinations: [{action: accept_submission, decided_on: -2}]
    bids: [{price: 40}]
  expect:
    conduct_flags: {reference: [90]}

- name: A level says when an earlier day's index stood in for its own
  section: 23.3.1.4.7
  given:
    generators: [{generator_id: [G, H], fuel: [gas, oil]}]
    cost_data: [{generator_id: [G, H], heat_rate: 10}]
    fuel_prices: [{price: 4}, {fuel: oil, date: -1, price: 9}]
    bids: [{generator_id: [G, H], price: 40}]
  expect:
    reference_levels: {where: {component: incremental}, value: [40, 90], is_index_carried: [false, true]}

- name: A level corrected downward makes no withheld MW of a step that passed as run
  section: 23.3.1.1.2
  given:
    agreed_levels: [{generator_id: [G, G], component: incremental, value: [20, 5], version: [1, 2]}]
    bids: [{curve: [[50, 20], [70, 60], [100, 500]], scheduled: 50}]
  expect:
    physical_withholding: {where: {hour: 10}, economic_mw: [30]}

- name: A later version that overstates the cost leaves the accepted one standing
  section: 23.3.1.4.7.7
  given:
    generators: [{fuel: gas}]
    cost_data: *costs
    fuel_prices: [{price: 4}]
    fuel_costs: [{price: 5}]
    fuel_submissions: [{submitted_at: 3, price: 5}, {submitted_at: 3, price: 9, version: 2}]
    determinations: [{action: accept_late_submission, decided_on: 9}]
    bids: [{price: 40}]
  expect:
    conduct_flags: [{reference: [40]}, {where: {basis: corrected}, reference: [50]}]

- name: Verifiable costs do not reach the test of a day-ahead guarantee
  section: 23.3.3.3.2.2
  given:
    levels: {incremental: 20}
    bids: [{price: 500, scheduled: 100, lbmp: 10, commitment: daru}]
    verifiable_costs: [{generator_id: G, component: incremental, kind: other, adder: 7, requested_on: 5}]
  expect:
    mitigated_bids: {procedure: [guarantee], default_bid: 20}
