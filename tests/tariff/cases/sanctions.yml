- name: Physical withholding is charged all withheld MW at the LBMP, in the hours that fail conduct and impact
  section: 23.4.3.3.1
  given: &withholding
    outages: [{kind: scheduled, start: 0, end: 10}, {kind: scheduled, start: 13, end: 24}]
    bids: [{price: 10, upper_limit_mw: [60, 60, 95], lbmp: [200.25, 90, 300]}]
    impact_studies: [{study: physical, offered: [200.25, 90, 300], reference: 50}]
  expect:
    penalties: {kind: [physical_withholding], base_amount: 8010, multiplier: 1, amount: 8010, status: proposed}

- name: The price is that of the generator's bus where it has one
  section: 23.4.3.3.1.2
  given: {<<: *withholding, generators: [{ptid: B1}], lbmps: [{location: B1, lbmp: 210}]}
  expect:
    penalties: {amount: [8400]}

- name: Capability that was not bid is charged whether or not schedules are loaded
  section: 23.4.3.3.1
  given: {<<: *withholding, bids: [{price: 10, upper_limit_mw: [60, 100, 100], scheduled: unknown, lbmp: 200}]}
  expect:
    penalties: {amount: [8000]}

- name: Real-time withholding is charged over its hours in the calendar day
  section: 23.4.3.3.1.1
  given:
    outages: [{kind: scheduled, start: 1, end: 23}]
    bids: [{market: RT, hour: [0, 23], price: 10, upper_limit_mw: 60, lbmp: 200}]
    impact_studies: [{study: physical, market: RT, hour: [0, 23], offered: 200, reference: 50}]
  expect:
    penalties: {market: [RT], amount: 16000}

- name: The first instance has a multiplier of one, whatever came before in another market or of another kind
  section: 23.4.3.4.1
  given:
    <<: *withholding
    penalty_history:
      - {market_day: -5..-1, market: RT, kind: physical_withholding, amount: 1}
      - {market_day: -5..-1, kind: parameters, amount: 1}
  expect:
    penalties: {multiplier: [1]}

- name: So has the second, and affiliates penalized on one day are one instance
  section: 23.4.3.4.2
  pins: [third_instance_count]
  given:
    <<: *withholding
    parties: &affiliates [{party_id: [P, Q], affiliate_group: F}]
    penalty_history: [{party_id: [P, Q], market_day: -5, kind: physical_withholding, amount: 1}]
  expect:
    penalties: {multiplier: [1]}

- name: The third in this and the last two Capability Periods has two, counting an affiliate's
  section: 23.4.3.4.3
  day: 2006-10-31
  pins: [third_instance_count, third_instance_periods, third_instance_multiplier, multiplier_lookback_months, summer_first_month]
  given:
    <<: *withholding
    parties: *affiliates
    penalty_history: [{party_id: [P, Q], market_day: [2005-05-01, 2006-06-01], kind: physical_withholding, amount: 1}]
  expect:
    penalties: {multiplier: [2], amount: 16020}

- name: An instance a day before those periods does not count
  section: 23.4.3.4.3
  day: 2005-05-02
  pins: [third_instance_periods, summer_first_month]
  given: {<<: *withholding, penalty_history: [{market_day: [2004-04-30, 2005-01-05], kind: physical_withholding, amount: 1}]}
  expect:
    penalties: {multiplier: [1]}

- name: The fourth in this and the last Capability Period has three
  section: 23.4.3.4.4
  day: 2004-06-09
  pins: [fourth_instance_count, fourth_instance_periods, fourth_instance_multiplier]
  given:
    <<: *withholding
    penalty_history: [{market_day: [2003-11-01, 2004-01-05], kind: physical_withholding, amount: 1}]
    earlier_penalties: [{market_day: -1, kind: physical_withholding, status: proposed}]
  expect:
    penalties: {multiplier: [3]}

- name: The fourth has two if one of them is from the period before that
  section: 23.4.3.4
  day: 2003-06-11
  pins: [fourth_instance_count, fourth_instance_periods]
  given: {<<: *withholding, penalty_history: [{market_day: [2002-10-31, 2003-01-06, 2003-01-07], kind: physical_withholding, amount: 1}]}
  expect:
    penalties: {multiplier: [2]}

- name: Economic withholding is penalized by determination, on the MW withheld in hours with a price impact
  section: 23.4.1
  given:
    levels: {incremental: 20}
    determinations: [{action: sanction_economic_withholding}]
    bids: [{hour: 10..11, curve: [[70, 20], [100, 500]], scheduled: 70, lbmp: 200}]
    impact_studies: [{offered: 200, reference: 30}]
  expect:
    penalties: {kind: [economic_withholding], amount: 6000}

- name: The same MW are not charged as both physical and economic withholding
  section: 23.4.1
  given:
    levels: {incremental: 20}
    determinations: [{action: sanction_economic_withholding}]
    bids: [{curve: [[70, 20], [100, 500]], scheduled: 70, lbmp: 200}]
    impact_studies: [{offered: 200, reference: 30}, {study: physical, offered: 200, reference: 30}]
  expect:
    penalties: {kind: [physical_withholding], amount: 6000}

- name: Unjustifiable parameters and other inaccurate information are charged on the MW that the ISO determines
  section: 23.4.3.2
  given:
    bids: [{lbmp: [50, 70]}]
    determinations:
      - {action: sanction_parameters, market: DA, hour: 10, value: 25}
      - {action: sanction_other_information, market: DA, hour: 11, value: 10}
  expect:
    penalties: {kind: [other_information, parameters], amount: [700, 1250]}

- name: Not following dispatch costs one and a half times the added energy and ancillary revenue, affiliates' too
  section: 23.4.3.3.2
  pins: [dispatch_penalty_multiplier]
  given:
    generators: [{generator_id: [G, H, K], party_id: [P, Q, R], response_rate_mw_per_min: 1}]
    parties: *affiliates
    bids:
      - {generator_id: H, scheduled: 30}
      - {generator_id: [G, H, K], market: RT, hour: 10..11, scheduled: 100, actual: [60, 100, 100], lbmp: 150}
    ancillary_schedules: [{generator_id: H, market: RT, product: regulation, scheduled_mw: 10}]
    impact_studies:
      - {study: dispatch, market: RT, offered: 150, reference: [40, 140]}
      - {study: dispatch, market: RT, product: regulation, offered: 12, reference: 7}
  expect:
    # Hour 10 alone: (60 + 100 − 30) × 110 + 10 × 5.
    penalties: {kind: [dispatch], party_id: P, base_amount: 14350, amount: 21525}

- name: It covers only the intervals of the deviation, and revises no real-time price
  section: 23.4.3.3.5
  given:
    generators: [{response_rate_mw_per_min: 1}]
    bids: [{market: RT, scheduled: 100, actual: 90, lbmp: 150}]
    dispatch_intervals: [{start: 10, minutes: 45, dispatch_mw: 100, actual_mw: 100}, {start: 10.75, minutes: 15, dispatch_mw: 100, actual_mw: 60}]
    impact_studies: [{study: dispatch, market: RT, offered: 150, reference: 40}]
  expect:
    # The hour's $110 arose in a quarter of it: 60 MW × $440 × 15 ÷ 60.
    penalties: {base_amount: [6600], amount: 9900}
    settlements: {energy_payment: [13500]}

- name: Virtual Load pays the excess of the real-time LBMP in the failed hours, once the right to raise bids is revoked
  section: 23.4.3.3.4
  given:
    generators: [{generator_id: [G, H], party_id: [P, Q]}]
    bids: [{price: 30, scheduled: 50, lbmp: [40, 40, 40]}, {market: RT, price: [90, 30, 30], scheduled: 50, lbmp: [100, 30, 100]}]
    virtual_bids: [{party_id: [P, Q], hour: 10..12, virtual_load_mw: 20}]
    determinations:
      - {action: revoke_increasing_bids}
      - {action: fail_increasing_bid_test, generator_id: [G, H], hour: 10..11}
  expect:
    penalties: {kind: [virtual], party_id: P, amount: 1200}
    increasing_bids: {hour: [10], largest_increase: 60}

- name: A penalty is imposed by determination, and what is paid is credited to Rate Schedule 1
  section: 23.4.3.6
  given:
    <<: *withholding
    determinations:
      - {action: impose_penalty, penalty_id: physical_withholding-DA, decided_on: 5}
      - {action: record_payment, penalty_id: physical_withholding-DA, decided_on: 30, value: 8010, annual_rate: 0.05}
  expect:
    penalties: {status: [imposed]}
    penalty_accounts: {standing: [paid], interest_paid: 0, balance: 0, rate_schedule_1_credit: 8010}

- name: A waived penalty has amount zero
  section: 23.4.3.1
  given: {<<: *withholding, determinations: [{action: waive_penalty, penalty_id: physical_withholding-DA}]}
  expect:
    penalties: {status: [waived], amount: 0, calculated_amount: 8010}

- name: A disputed penalty keeps its amount
  section: 23.4.3.5.1
  given: {<<: *withholding, determinations: [{action: [impose_penalty, dispute_penalty], decided_on: [5, 9], penalty_id: physical_withholding-DA}]}
  expect:
    penalty_accounts: {standing: [disputed], balance: 8010}

- name: A payment withheld in a dispute bears interest from the day of the infraction
  section: 23.4.3.5.2
  pins: [interest_days_per_year]
  given:
    <<: *withholding
    determinations:
      - {action: [dispute_penalty, impose_penalty], decided_on: [9, 60], penalty_id: physical_withholding-DA}
      - {action: record_payment, penalty_id: physical_withholding-DA, decided_on: 73, value: 8010, annual_rate: 0.05}
  expect:
    penalty_accounts: {standing: [paid], interest_paid: 80.10, rate_schedule_1_credit: 8090.10}

- name: A refund bears interest from the day of the payment
  section: 23.4.3.5.2
  given:
    <<: *withholding
    determinations:
      - {action: record_payment, penalty_id: physical_withholding-DA, decided_on: 10, value: 8010}
      - {action: refund_penalty, penalty_id: physical_withholding-DA, decided_on: 156, annual_rate: 0.05}
  expect:
    penalties: {status: [waived]}
    penalty_accounts: {standing: [refunded], refunded: 8010, interest_refunded: 160.20, balance: 0, rate_schedule_1_credit: -160.20}

- name: A payment on a penalty that a restatement removed is shown as owed back
  section: 23.4.3.5.2
  given: {determinations: [{action: record_payment, penalty_id: fuel-DA, value: 9000}]}
  expect:
    penalty_accounts: {standing: [withdrawn], balance: -9000}

- name: An accepted explanation takes the economically withheld MW out of the penalty
  section: 23.3.3.1
  given:
    levels: {incremental: 20}
    outages: [{kind: scheduled, start: 0, end: 10}, {kind: scheduled, start: 11, end: 24}]
    consultations: [{event: explanation_accepted, occurred_on: 5}]
    bids: [{upper_limit_mw: 80, curve: [[50, 20], [80, 500]], scheduled: 50, lbmp: 200}]
    impact_studies: [{study: physical, offered: 200, reference: 30}]
  expect:
    penalties: {amount: [4000]}

- name: Withheld MW are put back at the corrected level
  section: 23.3.1.4.7.5
  given:
    generators: [{fuel: gas}]
    cost_data: [{heat_rate: 10}]
    fuel_prices: [{price: 3}]
    fuel_submissions: [{price: 15}]
    determinations: [{action: accept_submission}]
    outages: [{kind: scheduled, start: 0, end: 10}, {kind: scheduled, start: 11, end: 24}]
    bids: [{upper_limit_mw: 80, price: 300}]
  expect:
    counterfactual_bids: {where: {run: "physical:P"}, component: [incremental, withheld], value: 150}

- name: An earlier instance counts if its party was an affiliate on that day
  section: 23.4.3.4
  given:
    <<: *withholding
    parties:
      - {party_id: [P, Q, Q, R, R], affiliate_group: [F, null, F, F, null], valid_from: [-99, -99, -10, -99, -10]}
    penalty_history:
      - {party_id: Q, market_day: -25..-21, kind: physical_withholding, amount: 1}
      - {party_id: R, market_day: -20..-19, kind: physical_withholding, amount: 1}
  expect:
    penalties: {multiplier: [2]}
    earlier_instances: {earlier_party_id: [R, R]}

- name: Overproduced energy earns the reference price, less what it took off its own
  section: 23.4.3.3.2
  given:
    generators: [{ptid: B1, capability_mw: 300, response_rate_mw_per_min: 2}]
    lbmps: [{location: B1, market: RT, lbmp: 35, congestion: 200}]
    bids: [{market: RT, scheduled: 100, actual: 300}]
    impact_studies: [{study: dispatch, market: RT, offered: 235, reference: 40}, {study: dispatch, market: RT, location: B1, offered: 35, reference: 40}]
  expect:
    # 300 × 35 − 100 × 40
    penalties: {base_amount: [6500], amount: 9750}

- name: Ten minutes' shortfall is charged the hour's whole price change on all the party's output in them
  section: 23.4.3.3.2
  given:
    generators: [{generator_id: [G, H], capability_mw: [300, 1000], response_rate_mw_per_min: 2}]
    bids: [{generator_id: [G, H], market: RT, scheduled: [300, 1000], actual: [275, 1000], lbmp: 190}]
    dispatch_intervals:
      - {start: 10, minutes: 30, dispatch_mw: 300, actual_mw: 300}
      - {start: 10.5, minutes: 10, dispatch_mw: 300, actual_mw: 150}
    impact_studies: [{study: dispatch, market: RT, offered: 190, reference: 40}]
  expect:
    # 1,150 MW × $900 × 10 ÷ 60 × 1.5
    penalties: {amount: [258750]}

- name: Withheld reserves are charged at their own price, on the MW that the generator had left
  section: 23.4.3.3.1.2
  given:
    levels: {spin_10: 5, regulation: 5}
    determinations: [{action: sanction_economic_withholding}]
    bids: [{price: 10, scheduled: 30, lbmp: 40}]
    ancillary_bids: [{hour: [10, 10], product: [spin_10, regulation], price: 500, mw: 50}]
    ancillary_prices: [{hour: [10, 10], product: [spin_10, regulation], price: [400, 100]}]
    impact_studies: [{product: spin_10, offered: 400, reference: 8}]
  expect:
    # 50 MW of reserve at $400, and the 20 MW then left of regulation at $100.
    penalties: {kind: [economic_withholding], amount: 22000}

- name: A failed hour is charged when the revocation follows it
  section: 23.4.3.3.4
  given:
    lbmps: [{lbmp: 40}, {market: RT, lbmp: 110}]
    virtual_bids: [{virtual_load_mw: 200}]
    determinations: [{action: fail_increasing_bid_test, hour: 10}, {action: revoke_increasing_bids, from_day: 2}]
  expect:
    penalties: {kind: [virtual], amount: 14000}

- name: An hour with a negative LBMP is no Mitigated Hour
  section: 23.4.3.3.1.1
  given:
    lbmps: [{market: RT, lbmp: [50, -30]}]
    lse_loads: [{hour: 10..11, day_ahead_mw: 70, actual_mw: 100}]
    determinations:
      - {action: impose_load_bid_measure, party_id: P, value: 0.1, premium: 0.25}
      - {action: sanction_parameters, market: RT, hour: 10..11, value: 10}
  expect:
    load_bid_charges: {premium_payment: [250, 0]}
    penalties: {kind: [load_bid, parameters], amount: [1000, 500]}

- name: A later hour's price impact makes no Mitigated Hour of an earlier one whose start-up bid failed
  section: 23.4.1
  given:
    levels: {incremental: 20, start_up: 1000}
    determinations: [{action: sanction_economic_withholding}]
    bids: [{hour: 10..11, curve: [[70, 20], [100, 500]], start_up_cost: 9000, scheduled: 70, lbmp: 200}]
    impact_studies: [{hour: 11, offered: 200, reference: 30}]
  expect:
    penalties: {kind: [economic_withholding], amount: 6000}

- name: An imposed penalty whose conduct can no longer be tested has an unknown calculation, and stands
  section: 23.4.3.2
  given:
    bids: [{upper_limit_mw: 50, price: 20, scheduled: 50, lbmp: 200}]
    determinations: [{action: impose_penalty, penalty_id: physical_withholding-DA, value: 10000}]
  expect:
    penalties: {amount: [10000], calculated_amount: [null], lacks: no outage data for the day}

- name: An area's threshold judges withholding only in the hours in which a generator of that area withheld
  section: 23.3.2.1.3
  given:
    generators: [{generator_id: [G, H], constrained_area: [A, null], zone: [Z, Y]}]
    levels: {incremental: 10}
    area_thresholds: [{threshold: 10}]
    constraints: [{minutes: 120}]
    outages: [{generator_id: [G, H], kind: scheduled, start: 0, end: 10}, {generator_id: [G, H], kind: scheduled, start: 12, end: 24}]
    lbmps: [{location: Y, hour: 10..11, lbmp: 50}]
    bids:
      - {price: 10, upper_limit_mw: [60, 100], lbmp: 80}
      - {generator_id: H, price: 10, upper_limit_mw: [100, 60]}
    impact_studies: [{study: physical, hour: 10..11, offered: 80, reference: 40}]
  expect:
    penalties: {amount: [3200]}
