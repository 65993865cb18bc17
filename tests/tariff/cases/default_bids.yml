- name: A default bid caps the whole curve at the lower of bid and reference
  section: 23.4.2.2.1
  given:
    levels: {incremental: 30}
    bids: [{curve: [[40, 25], [70, 60], [100, 500]]}]
    impact_studies: &impact [{offered: 500, reference: 30}]
  expect:
    mitigated_bids: {bid: [25, 60, 500], default_bid: [25, 30, 30]}

- name: A default bid is a minimum for a parameter that is a maximum value
  section: 23.4.2.2.1
  given:
    levels: {ramp_mw_per_min: 10}
    bids: [{ramp_mw_per_min: 1}]
    impact_studies: *impact
  expect:
    mitigated_bids: {default_bid: [10]}

- name: A storage unit's default bid is raised just enough to cover its round trip
  section: 23.4.2.2.1.1
  given:
    generators: [{round_trip_efficiency: 0.75}]
    levels: {incremental: 30}
    bids:
      - {hour: 10, min_gen_mw: -50, curve: [[0, 25], [50, 500]]}
      - {hour: 11, min_gen_mw: -50, curve: [[0, 22.50], [50, 500]]}
      - {hour: 12, min_gen_mw: -50, curve: [[0, 24], [50, 500]]}
    impact_studies: [{hour: 10..12, offered: 500, reference: 30}]
  expect:
    mitigated_bids: [{where: {from_mw: 0}, default_bid: [33.34, 30, 32]}, {where: {from_mw: -50}, default_bid: [25, 22.50, 24]}]

- name: No default bid is imposed on a generator outside the NYCA
  section: 23.4.2.2.7
  given: {generators: [{in_nyca: false}], levels: {incremental: 30}, bids: [{price: 500}], impact_studies: *impact}
  expect:
    mitigated_bids: {rows: 0}
    mitigation_decisions: {reason: [outside the NYCA]}

- name: A mitigated generator is paid the posted LBMP, which is not revised
  section: 23.4.2.2.2
  given:
    generators: &in_area [{constrained_area: A}]
    levels: {incremental: 30}
    bids: [{price: 500, scheduled: 100, lbmp: 500}]
    impact_studies: *impact
  expect:
    settlements: {energy_payment: [50000], guarantee_mitigated: 0, correction_payment: 0}

- name: Real time settles actual MW, else scheduled MW, less the day-ahead schedule, at the posted price
  section: 23.4.2.2.4.1
  given:
    bids:
      - {hour: 10..11, price: 10, scheduled: 60, lbmp: 30.005}
      - {market: RT, price: 10, scheduled: [80, 50], actual: [75.5, null], lbmp: [41.11, 20]}
  expect:
    settlements: {energy_payment: [3600.60, 437.21]}

- name: The guarantee is minimum generation, start-up and the curve, less energy and net ancillary revenue, over the day
  section: 23.3.2.1.2
  given:
    # Costs: 1000 + 2 × (800 + 30 × 30 + 10 × 50). Revenue: 60 × (20 + 45) + 10 × (7 − 2).
    bids: [{start_up_cost: 1000, min_gen_mw: 20, min_gen_cost: 800, curve: [[50, 30], [100, 50]], scheduled: 60, started: [true, false], lbmp: [20, 45]}]
    ancillary_bids: [{product: spin_10, price: 2}]
    ancillary_schedules: [{product: spin_10, scheduled_mw: 10}]
    ancillary_prices: [{product: spin_10, price: 7}]
  expect:
    settlements: {guarantee_as_offered: [1450]}

- name: In real time only what lies above the day-ahead schedule is guaranteed, and a self-committed day earns nothing
  section: 23.4.2.2.4.2
  given:
    generators: [{generator_id: [G, H]}]
    bids:
      - {generator_id: [G, H], min_gen_mw: 20, min_gen_cost: 800, price: 50, scheduled: 60, lbmp: 10, commitment: [economic, self], started: true}
      - {market: RT, min_gen_mw: 20, min_gen_cost: 800, start_up_cost: 999, started: true, price: 50, scheduled: 90, lbmp: 10}
  expect:
    # H has day-ahead MW and nothing in real time, so what it did then is unknown.
    settlements: {guarantee_as_offered: [2200, 1200, 0, null], lacks: [no reference level, no reference level, null, no real-time bid or schedule]}

- name: A missing price leaves a payment blank, never zero
  section: 23.4.2.2.2
  given: {levels: {incremental: 20}, bids: [{price: 500, scheduled: 60}]}
  expect:
    settlements: {energy_payment: [null], guarantee_as_offered: [null], lacks: no LBMP}
    impact_results: {where: {test: guarantee}, outcome: [untestable]}

- name: A proposed default bid changes no payment until it is imposed
  section: 23.4.2.2.5.4
  given:
    generators: [{generator_id: [G, H], party_id: [P, Q]}]
    agreed_levels: [{generator_id: [G, H], component: incremental, value: 200}]
    determinations: [{action: impose_default_bid, generator_id: H}]
    bids: [{generator_id: [G, H], price: 310, scheduled: 100, lbmp: 100}]
    impact_studies: *impact
  expect:
    mitigated_bids: {procedure: [proposed, imposed]}
    settlements: {guarantee_mitigated: [21000, 10000]}

- name: Automated mitigation is not applied if it would raise the day's average price
  section: 23.4.2.2.5.1
  given:
    generators: *in_area
    levels: {incremental: 30}
    bids: [{price: 500}]
    impact_studies: [{offered: [200, 30], reference: [30, 200.01]}]
  expect:
    mitigated_bids: {rows: 0}
    mitigation_decisions: {reason: ["would raise the day's average price"]}

- name: It is applied if the average would stay the same
  section: 23.4.2.2.5
  given:
    generators: *in_area
    levels: {incremental: 30}
    bids: [{price: 500}]
    impact_studies: [{offered: [200, 30], reference: [30, 200]}]
  expect:
    mitigated_bids: {procedure: [automated]}

- name: Minimum generation is mitigated from the first impact hour to the last, and the start-up that led to them
  section: 23.4.2.2.5.2
  given:
    generators: *in_area
    levels: {min_gen: 30, start_up: 100}
    bids: [{hour: 9, min_gen_mw: 10, min_gen_cost: [5000, 5000, 400, 5000, 5000], start_up_cost: [900, 100, 100, 100, 900], min_run_hours: 2}]
    impact_studies: [{hour: [10, 12], offered: 500, reference: 30}]
  expect:
    mitigated_bids: [{where: {component: min_gen}, hour: [10, 11, 12], default_bid: 30}, {where: {component: start_up}, hour: [9]}]

- name: Or for the minimum run time, where that is longer
  section: 23.4.2.2.5.2
  given:
    generators: *in_area
    levels: {min_gen: 30}
    bids: [{hour: 9..15, min_gen_mw: 10, min_gen_cost: 5000, min_run_hours: 4}]
    impact_studies: *impact
  expect:
    mitigated_bids: {hour: [10, 11, 12, 13]}

- name: Five constrained minutes bring real-time mitigation for the whole hour
  section: 23.4.2.2.6
  given:
    generators: *in_area
    levels: {incremental: 30}
    area_thresholds: [{market: RT, threshold: 5}]
    constraints: [{market: RT, start: 10.75, minutes: 5}]
    bids: [{market: RT, price: 50, scheduled: 100, lbmp: 20}]
    impact_studies: [{market: RT, offered: 50, reference: 30}]
  expect:
    mitigated_bids: {procedure: [automated]}
    settlements: {guarantee_as_offered: [3000], guarantee_mitigated: [1000]}

- name: 100 MW bid at $150 and mitigated to $30, when $55 was right and the LBMP $40, earn $1,500
  section: 23.4.2.2.3
  given:
    generators: &gas_in_area [{constrained_area: A, fuel: gas}]
    cost_data: &costs [{heat_rate: 10}]
    fuel_prices: &corrected [{price: 3}, {price: 5.5, version: 2}]
    bids: [{price: 150, scheduled: 100, lbmp: 40}]
    impact_studies: *impact
  expect:
    mitigated_bids: {default_bid: [30], basis: as_run}
    settlements: {correction_payment: [1500], guarantee_mitigated: 0, energy_payment: 4000}

- name: The additional payment stops at the bid, covers only scheduled MW that were lowered, and is never negative
  section: 23.4.2.2.3
  given:
    generators: *gas_in_area
    cost_data: *costs
    fuel_prices: *corrected
    # Hour 10: 30 MW × (50 − 20) + 20 MW × (55 − 20). Hour 11: the LBMP is above the right level.
    bids: [{curve: [[30, 28], [60, 50], [100, 150]], scheduled: 80, lbmp: [20, 60]}]
    impact_studies: [{hour: 10..11, offered: 500, reference: 30}]
  expect:
    settlements: {correction_payment: [1600]}

- name: The additional payment counts as revenue in the guarantee
  section: 23.4.2.2.3
  given:
    generators: *gas_in_area
    cost_data: *costs
    fuel_prices: *corrected
    levels: {start_up: 5000}
    # Costs at the corrected level of 5000 + 5500, less 4000 of energy and the 1500 payment.
    bids: [{price: 150, start_up_cost: 5000, started: true, scheduled: 100, lbmp: 40}]
    impact_studies: *impact
  expect:
    settlements: {correction_payment: [1500], guarantee_mitigated: [5000]}

- name: Any other mitigation is retested, and the bid restored or mitigated to the corrected level
  section: 23.4.2.2.3
  given:
    generators: [{fuel: gas}]
    cost_data: *costs
    fuel_prices: *corrected
    bids: [{price: [155, 155.01], scheduled: 100, lbmp: 25}]
  expect:
    mitigation_decisions: {is_restored: [true, false]}
    mitigated_bids: {hour: [11], default_bid: 55, basis: corrected}
    settlements: {guarantee_mitigated: [16000], correction_payment: 0}

- name: A correction never mitigates a bid that passed as run
  section: 23.4.2.2.3
  given:
    generators: [{fuel: gas}]
    cost_data: *costs
    fuel_prices: [{price: 5.5}, {price: 3, version: 2}]
    bids: [{price: 150, scheduled: 100, lbmp: 25}]
  expect:
    conduct_flags: {where: {basis: corrected}, failed: [true]}
    mitigated_bids: {rows: 0}

- name: A submission that is accepted afterwards retests an automated mitigation and a sanction too
  section: 23.3.1.4.7.5
  given:
    generators: *gas_in_area
    cost_data: *costs
    fuel_prices: [{price: 3}]
    fuel_submissions: [{price: 5.5}]
    determinations: [{action: accept_submission}]
    bids: [{price: 150, scheduled: 50, lbmp: 40}]
    impact_studies: [{offered: 500, reference: 30}, {study: physical, offered: 500, reference: 30}]
  expect:
    mitigation_decisions: {procedure: [automated], is_restored: true}
    settlements: {correction_payment: [750], guarantee_mitigated: [4750]}
    penalties: {rows: 0}

- name: Uneconomic production with a price impact is proposed its reference level as a minimum
  section: 23.4.1
  given:
    levels: {incremental: 50}
    bids: [{hour: 10..11, curve: [[50, -10], [100, 60]], scheduled: 50, lbmp: 2, congestion: 30}]
    impact_studies: [{study: uneconomic, location: Y, offered: [200, 50], reference: 40}]
  expect:
    mitigated_bids: {hour: 10, default_bid: [50, 60], procedure: proposed}

- name: The automated procedure of an hour marked mitigated reaches no ancillary bid
  section: 23.3.2.2.3
  given:
    levels: {incremental: 20, spin_10: 2}
    bids: [{price: 200, scheduled: 50, lbmp: 200, mitigated: true}]
    ancillary_bids: [{product: spin_10, price: 100}]
  expect:
    mitigated_bids: {where: {procedure: automated}, component: [incremental]}
