# The submission lifts the level from $40 to $60, so a bid of $155 passes as run and fails the fuel test.
- name: 200 MW for four hours with the LBMP up $120, the guarantee up $2,000 and TCC revenue up $1,000 give $99,000
  section: 23.4.3.3.3.3
  given: &example
    generators: [{fuel: gas, capability_mw: 200}]
    cost_data: &costs [{heat_rate: 10}]
    fuel_prices: &index [{price: 4}]
    fuel_costs: &paid [{price: 4}]
    fuel_submissions: [{hour: 10..13, price: 6}]
    bids: [{hour: 10..13, upper_limit_mw: 200, price: 155, scheduled: 200, lbmp: 152.50}]
    impact_studies:
      - {study: fuel, hour: 10..13, offered: 152.50, reference: 32.50}
      - {study: fuel, hour: 10..13, location: Y, offered: 130, reference: 35}
    tccs: [{source: Y, sink: Z, mw: 10}]
  expect:
    penalties: {amount: [99000], base_amount: 98000, tcc_amount: 1000, multiplier: 1, kind: fuel, status: proposed}

- name: On a repeat they give $148,000, since the multiplier leaves the TCC term alone
  section: 23.4.3.3.3.3
  pins: [fuel_repeat_multiplier]
  given: {<<: *example, earlier_penalties: [{market_day: -30, kind: fuel, status: proposed}]}
  expect:
    penalties: {amount: [148000], multiplier: 1.5}

- name: A penalty exactly six months before makes a repeat, in either market
  section: 23.4.3.3.3.3
  day: 2008-10-15
  pins: [fuel_repeat_months]
  given: {<<: *example, penalty_history: [{market_day: 2008-04-15, market: RT, kind: fuel, amount: 6000}]}
  expect:
    penalties: {multiplier: [1.5]}

- name: An older one does not, nor one that was waived, below the minimum, of another kind or an affiliate's
  section: 23.4.3.3.3.3
  day: 2007-10-17
  pins: [fuel_repeat_months]
  given:
    <<: *example
    parties: [{party_id: [P, Q], affiliate_group: F}]
    penalty_history: [{market_day: 2007-04-16, kind: fuel, amount: 6000}]
    earlier_penalties:
      - {market_day: [-9, -8, -7], kind: [fuel, fuel, dispatch], status: [waived, below_minimum, imposed]}
      - {market_day: -6, party_id: Q, kind: fuel, status: imposed}
  expect:
    penalties: {multiplier: [1]}

- name: In the split edition only the same market makes a repeat
  section: 23.4.3.3.3.3
  given: {<<: *example, parameters: &split {fuel_penalty_edition: split}, penalty_history: [{market_day: -30, market: RT, kind: fuel, amount: 6000}]}
  expect:
    penalties: {multiplier: [1]}

- name: The unified edition sums the hours that failed, over the Market Party's own generators, with their signs
  section: 23.4.3.3.3.3
  pins: [fuel_penalty_edition]
  given: &fleet
    generators: [{generator_id: [G, H, K], party_id: [P, P, Q], zone: [Z, Y, Z], fuel: gas}]
    parties: [{party_id: [P, Q], affiliate_group: F}]
    cost_data: *costs
    fuel_prices: *index
    fuel_costs: *paid
    fuel_submissions: [{hour: 10..11, price: 6}]
    lbmps: [{location: Y, hour: 10..12, lbmp: 30}]
    bids:
      - {hour: 10..12, price: 155, scheduled: 100, lbmp: 155}
      - {generator_id: [H, K], hour: 10..12, price: 10, scheduled: 50}
    impact_studies:
      - {study: fuel, offered: 155, reference: [35, 150, 145]}
      - {study: fuel, location: Y, offered: 30, reference: 32}
  expect:
    # Hour 10 alone: 100 × 120 − 50 × 2.
    penalties: {where: {kind: fuel}, amount: [11900], party_id: P}

- name: The split edition sums every day-ahead hour
  section: 23.4.3.3.3.3
  given: {<<: *fleet, parameters: *split}
  expect:
    penalties: {where: {kind: fuel}, amount: [13400]}

- name: Exactly $5,000 is charged, and a cent less is not
  section: 23.4.3.3.3
  pins: [fuel_penalty_minimum_usd]
  given:
    generators: [{generator_id: [G, H], party_id: [P, Q], fuel: gas}]
    cost_data: [{generator_id: [G, H], heat_rate: 10}]
    fuel_prices: *index
    fuel_costs: [{generator_id: [G, H], price: 4}]
    fuel_submissions: [{generator_id: [G, H], price: 6}]
    bids: [{generator_id: [G, H], price: 155, scheduled: [40, 39.99992], lbmp: 155}]
    impact_studies: [{study: fuel, offered: 155, reference: 30}]
  expect:
    penalties: {calculated_amount: [5000, 4999.99], amount: [5000, 0], status: [proposed, below_minimum]}

- name: The minimum looks at the total after the multiplier, and a TCC loss is not deducted
  section: 23.4.3.3.3
  given: &small
    generators: &gas [{fuel: gas}]
    cost_data: *costs
    fuel_prices: *index
    fuel_costs: *paid
    fuel_submissions: [{price: 6}]
    bids: [{price: 155, scheduled: 32, lbmp: 155}]
    impact_studies: [{study: fuel, offered: 155, reference: 30}]
    tccs: [{source: Z, sink: Y, mw: 10}]
    penalty_history: [{market_day: -30, kind: fuel, amount: 6000}]
  expect:
    penalties: {amount: [6000], tcc_amount: 0}

- name: Information submitted under Section 4.1.9 brings no penalty
  section: 23.4.3.3.3
  given: {<<: *small, determinations: [{action: exempt_fuel_penalty}]}
  expect:
    penalties: {rows: 0}

- name: Nor does accurate information
  section: 23.4.3.3.3
  given: {<<: *small, fuel_costs: [{price: 6}]}
  expect:
    penalties: {rows: 0}

- name: Nor a bid with no impact
  section: 23.4.3.3.3.1.2
  given: {<<: *small, impact_studies: [{study: fuel, offered: 155, reference: 55}]}
  expect:
    impact_results: {where: {study: fuel}, failed: [false, false]}
    penalties: {rows: 0}

- name: Nor an inferred schedule
  section: 23.4.3.3.3
  given: {<<: *small, bids: [{price: 155, scheduled: unknown, lbmp: 155}]}
  expect:
    penalty_instances: {is_inferred: [true]}
    penalties: {rows: 0}

- name: Nor a level that rests on inferred schedules
  section: 23.4.3.3.3
  given:
    <<: *small
    fuel_prices: [{date: -1..0, price: 4}]
    bids: [{day: -1, hour: 6..15, price: 40, scheduled: unknown, lbmp: 50}, {price: 155, scheduled: 100, lbmp: 155}]
  expect:
    impact_results: {where: {study: fuel, test: lbmp}, failed: [true], is_inferred: true}
    penalties: {rows: 0}

- name: A commitment for local reliability takes the 50 percent guarantee threshold
  section: 23.4.3.3.3.1.2
  given:
    generators: [{generator_id: [G, H], party_id: [P, Q], fuel: gas}]
    cost_data: [{generator_id: [G, H], heat_rate: 10}]
    fuel_prices: *index
    fuel_costs: [{generator_id: [G, H], price: 4}]
    fuel_submissions: [{generator_id: [G, H], price: 6}]
    bids: [{generator_id: [G, H], commitment: daru, price: [55, 55.01], scheduled: 100, lbmp: 10}]
  expect:
    impact_results: {where: {study: fuel, test: guarantee}, threshold: 4500, failed: [false, true]}

- name: So does an SRE in real time
  section: 23.4.3.3.3.2.3
  given:
    generators: *gas
    cost_data: *costs
    fuel_prices: *index
    fuel_costs: *paid
    fuel_submissions: [{hour: 10..13, market: RT, price: 6}]
    bids: [{hour: 10..13, market: RT, commitment: sre, price: 60, scheduled: 100, lbmp: 10}]
    impact_studies: &no_price_effect [{study: fuel, market: RT, offered: 10, reference: 10}]
  expect:
    impact_results: {where: {study: fuel, test: guarantee}, threshold: [18000], failed: true}
    penalties: {amount: [8000], market: RT}

- name: An In-City reliability commitment has thresholds of zero
  section: 23.4.3.3.3.1.3
  given:
    generators: [{fuel: gas, constrained_area: A, in_city: true}]
    cost_data: *costs
    fuel_prices: *index
    fuel_costs: *paid
    fuel_submissions: [{hour: 10..11, price: 6}]
    bids: [{commitment: daru, price: [40, 40.01], scheduled: 100, lbmp: 10}]
    impact_studies: [{study: fuel, hour: 11, offered: 10, reference: 9.99}]
  expect:
    conduct_flags: {where: {basis: fuel_test}, failed: [false, true], section: 23.4.3.3.3.1.3}
    impact_results: {where: {study: fuel}, failed: [true, true]}

- name: In real time the unified edition takes the largest of three MWh figures, and no TCC term
  section: 23.4.3.3.3.3
  given: &real_time
    generators: *gas
    cost_data: *costs
    fuel_prices: *index
    fuel_costs: *paid
    fuel_submissions: [{hour: 10..12, market: RT, price: 6}]
    bids:
      - {price: 10, scheduled: [90, 10, 10], lbmp: 30}
      - {market: RT, price: 155, scheduled: [50, 80, 50], actual: [50, 50, 70], lbmp: 155}
    impact_studies: [{study: fuel, market: RT, hour: 10..12, offered: 155, reference: 35}]
    tccs: [{source: Y, sink: Z, mw: 10}]
  expect:
    penalties: {where: {kind: fuel}, amount: [28800], tcc_amount: 0}

- name: The split edition's real-time test fails where the LBMP lies between the two levels, ends included
  section: 23.4.3.3.3.2.2
  given:
    <<: *real_time
    parameters: *split
    fuel_submissions: [{hour: 10..13, market: RT, price: 6}]
    bids: [{market: RT, price: 155, scheduled: 0, lbmp: [39.99, 40, 60, 60.01]}]
  expect:
    impact_results: {where: {study: fuel, test: lbmp}, failed: [false, true, true, false], source: levels}

- name: Its real-time conduct test uses the updated level
  section: 23.4.3.3.3.2.1
  given: {<<: *real_time, parameters: *split, bids: [{market: RT, price: [140, 140.01]}]}
  expect:
    conduct_flags: {where: {basis: fuel_test}, failed: [false, true]}

- name: Its real-time formula charges the gap between the levels on the largest MWh figure, plus the guarantee
  section: 23.4.3.3.3.4
  given:
    <<: *real_time
    parameters: *split
    bids:
      - {price: 10, scheduled: [90, 10, 10], lbmp: 30}
      - {market: RT, price: 155, scheduled: [50, 80, 50], actual: [50, 50, 70], lbmp: 50}
  expect:
    # (90 + 80 + 70) × (60 − 40), and a guarantee of 80 delivered MWh × (155 − 50) that falls to nothing.
    penalties: {where: {kind: fuel}, amount: [13200], section: 23.4.3.3.3.4}

- name: A real-time start-up bid alone brings a penalty in the unified edition
  section: 23.4.3.3.3.3
  given: &start_up
    generators: *gas
    cost_data: [{heat_rate: 10, start_up_fuel_mmbtu: 2500}]
    fuel_prices: *index
    fuel_costs: *paid
    fuel_submissions: [{market: RT, price: 6}]
    bids: [{market: RT, price: 40, start_up_cost: 40000, started: true, scheduled: 100, lbmp: 40}]
    impact_studies: *no_price_effect
  expect:
    penalties: {amount: [30000]}

- name: In the split edition it does not
  section: 23.4.3.3.3.4
  given: {<<: *start_up, parameters: *split}
  expect:
    penalties: {rows: 0}

- name: An hour that ran on a default bid is charged the rise from that bid
  section: 23.4.3.3.3.3
  given: &modelled
    generators: *gas
    cost_data: *costs
    fuel_prices: [{price: 3}]
    fuel_costs: [{price: 3}]
    fuel_submissions: [{price: 12, channel: direct}]
    bids: [{price: 500, scheduled: 100, lbmp: 120, mitigated: true}]
    model_runs: [{run: as_run, status: solved}, {run: "fuel:P", status: solved}]
    model_prices: [{location: NYCA, hour: [10, 10, 10], run: [as_offered, as_run, "fuel:P"], lbmp: [500, 120, 30]}]
  expect:
    penalties: {amount: [9000], lacks_price: false}

- name: A TCC that the model cannot price leaves the penalty blank
  section: 23.4.3.3.3.3
  given: {<<: *modelled, tccs: [{source: Y, sink: Z, mw: 10}]}
  expect:
    penalties: {amount: [null], base_amount: 9000, lacks_price: true, lacks: no study of the price}

- name: A submission above the cost that lowered the level caused nothing
  section: 23.4.3.3.3
  given: {<<: *small, fuel_costs: [{price: 3.5}], fuel_submissions: [{price: 3.51}]}
  expect:
    fuel_submission_fates: {is_inaccurate: [true]}
    penalties: {rows: 0}

- name: Where two fuels were burned, each submission is judged against its own fuel's cost
  section: 23.4.3.3.3
  given:
    <<: *small
    fuel_prices: [{price: 4}, {fuel: oil, price: 20}]
    fuel_costs: [{price: 4}, {fuel: oil, price: 20}]
    fuel_submissions: [{fuel: [oil, gas, gas], price: [20, 4, 5]}]
  expect:
    fuel_submission_fates: {is_inaccurate: [false, false, true]}
    penalties: {rows: 0}

- name: A TCC's end at a generator's bus moves with its zone where the study omits the bus
  section: 23.4.3.3.3.3
  given:
    <<: *small
    generators: [{fuel: gas, ptid: B1}]
    penalty_history: []
    bids: [{price: 155, scheduled: 100, lbmp: 155}]
    impact_studies: [{study: fuel, offered: 140, reference: 35}, {study: fuel, location: Y, offered: 160, reference: 45}]
    tccs: [{source: B1, sink: Y, mw: 50}]
  expect:
    penalties: {base_amount: [10500], tcc_amount: 500}

- name: Hours in which a default bid would lower no guaranteed cost have no guarantee impact
  section: 23.4.3.3.3.4
  given:
    <<: *real_time
    parameters: *split
    bids:
      - {price: 10, scheduled: [100, 100, 0], lbmp: 20}
      - {market: RT, hour: 10..12, price: 155, scheduled: 100, lbmp: 20}
  expect:
    # Hour 12 alone: 100 × (155 − 40) of guarantee, and 100 × (60 − 40).
    penalties: {where: {kind: fuel}, amount: [13500]}

- name: With a guarantee impact and no study of the price, the amount is unknown
  section: 23.4.3.3.3.3
  given: {<<: *start_up, impact_studies: []}
  expect:
    penalties: {amount: [null], lacks: no study of the price}

- name: What mitigation took back from one component does not offset what the false price gained on another
  section: 23.4.3.3.3.3
  given:
    generators: *gas
    cost_data: [{heat_rate: 10, start_up_other_cost: 4000}]
    fuel_prices: *index
    fuel_costs: *paid
    fuel_submissions: [{price: 6}]
    bids: [{price: 155, start_up_cost: 200000, started: true, scheduled: 100, lbmp: 40}]
    impact_studies: [{study: fuel, offered: 40, reference: 10}, {offered: 40, reference: 40}]
  expect:
    # The start-up is mitigated to 4,000. The curve passed at 60, and gained 100 × (155 − 40) and 100 × 30.
    settlements: {guarantee_mitigated: [15500]}
    penalties: {amount: [14500]}
