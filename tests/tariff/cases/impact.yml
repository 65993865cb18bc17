- name: A price may rise 200 percent
  section: 23.3.2.1.1
  pins: [price_impact_ratio]
  given:
    levels: &level {incremental: 20}
    bids: [{price: [500, 500]}]
    impact_studies: [{offered: [90, 90.01], reference: 30}]
  expect:
    impact_results: {where: {study: conduct, test: lbmp}, threshold: 90, failed: [false, true], source: study, section: 23.3.2.1.1}
    mitigated_bids: {hour: [11], default_bid: 20, procedure: proposed}

- name: It may rise $100, where that is lower or the reference price is not above zero, at any location
  section: 23.3.2.1.1
  pins: [price_impact_usd]
  given:
    levels: *level
    bids: [{hour: 10..13, price: 500, market: RT}]
    impact_studies: [{market: RT, location: Y, offered: [160, 160.01, 95, 95.01], reference: [60, 60, -5, -5]}]
  expect:
    impact_results: {where: {study: conduct, test: lbmp}, failed: [false, true, false, true]}

- name: The same thresholds hold for an ancillary price
  section: 23.3.2.1
  given:
    levels: {spin_10: 2}
    ancillary_bids: [{hour: 10..11, product: spin_10, price: 90}]
    impact_studies: [{product: spin_10, offered: [15, 15.01], reference: 5}]
  expect:
    impact_results: {where: {test: ancillary}, failed: [false, true]}
    mitigated_bids: {hour: [11], component: spin_10, default_bid: 2}

- name: An hour that a study omits had no change, and the model is not asked
  section: 23.3.2.2.1
  given:
    levels: *level
    bids: [{price: [500, 500]}]
    impact_studies: [{offered: 500, reference: 30}]
  expect:
    impact_results: {where: {study: conduct, test: lbmp}, outcome: [failed, passed]}
    studies: {where: {study: conduct}, needs_model: false}

- name: With neither a study nor a solved model, price impact is untestable
  section: 23.3.2.2
  given:
    levels: *level
    bids: [{price: 500, lbmp: 500}]
    model_runs: [{run: "conduct:rest_of_state", status: unsolved, detail: no loads}]
  expect:
    impact_results: {where: {study: conduct, test: lbmp}, outcome: [untestable], failed: false, reason: no loads}
    mitigated_bids: {rows: 0}

- name: The model's difference comes off the posted price, or is added where the hour ran on a default bid
  section: 23.3.2.2.2
  given:
    levels: *level
    bids: [{price: 500, lbmp: [200, 40, 40], mitigated: [false, true, false]}]
    model_runs: [{run: "conduct:rest_of_state", status: solved}]
    model_prices:
      - {location: NYCA, run: as_offered, lbmp: [180, 180, 32]}
      - {location: NYCA, run: "conduct:rest_of_state", hour: 10..12, lbmp: 30}
      - {location: NYCA, run: backcast, lbmp: [43, 35], posted_lbmp: 40}
  expect:
    impact_results:
      where: {test: lbmp, location: Z}
      as_offered: [200, 190, 40]
      reference: [50, 40, 38]
      failed: [true, true, false]
      source: model
      model_error: 4
      is_within_model_error: [false, false, true]

- name: A Market Party's guarantee may rise 200 percent
  section: 23.3.2.1.2
  pins: [guarantee_impact_ratio]
  given:
    generators: [{generator_id: [G, H], party_id: [P, Q]}]
    agreed_levels: [{generator_id: [G, H], component: incremental, value: 50}]
    bids: [{generator_id: [G, H], price: [170, 170.01], scheduled: 100, lbmp: -10}]
  expect:
    impact_results: {where: {test: guarantee}, as_offered: [18000, 18001], reference: 6000, failed: [false, true]}
    mitigated_bids: {generator_id: [H], procedure: guarantee}
    settlements: {guarantee_mitigated: [18000, 6000]}

- name: In a Constrained Area it may rise 50 percent
  section: 23.3.2.1.2
  pins: [area_guarantee_impact_ratio]
  given:
    generators: [{generator_id: [G, H], party_id: [P, Q], constrained_area: A}]
    agreed_levels: [{generator_id: [G, H], component: incremental, value: 50}]
    area_thresholds: [{threshold: 5}]
    constraints: [{}]
    bids: [{generator_id: [G, H], price: [70, 70.01], scheduled: 100, lbmp: 10}]
  expect:
    impact_results: {where: {test: guarantee}, threshold: 6000, failed: [false, true]}
    mitigated_bids: {generator_id: [H], procedure: automated}

- name: The guarantee test adds up a Market Party's generators, and any rise from zero exceeds
  section: 23.3.2.1.2
  given:
    generators: [{generator_id: [G, H, K], party_id: [P, P, Q]}]
    agreed_levels: [{generator_id: [G, K], component: incremental, value: 20}]
    bids: [{generator_id: [G, H, K], price: [90, 120, 90], scheduled: 100, lbmp: 89.99}]
  expect:
    impact_results: {where: {test: guarantee}, as_offered: [3002, 1], reference: [3001, 0], failed: [false, true]}

- name: In a constrained hour the area's threshold limits the price too, at the area's locations
  section: 23.3.2.1.3
  given:
    generators: [{constrained_area: A}]
    levels: *level
    area_thresholds: [{threshold: 15}]
    constraints: [{minutes: 120}]
    bids: [{hour: 10..12, price: 500}]
    impact_studies: [{offered: [45, 45.01, 45.01], reference: 30}, {location: Y, offered: 60, reference: 30}]
  expect:
    impact_results:
      - {where: {location: Z}, failed: [false, true, false], section: [23.3.2.1.3, 23.3.2.1.3, 23.3.2.1.1]}
      - {where: {location: Y}, failed: [false]}
    mitigated_bids: {hour: [11], procedure: automated}

- name: The automated procedure leaves out ancillary bids and justified ones, in both markets
  section: 23.3.2.2.3
  given:
    generators: [{generator_id: [G, H], constrained_area: A}]
    agreed_levels: [{generator_id: [G, H, G], component: [incremental, incremental, regulation], value: 20}]
    determinations: [{action: justify_bids, generator_id: H}]
    bids: [{generator_id: [G, H], price: 500, market: RT}]
    ancillary_bids: [{product: regulation, price: 500, market: RT}]
    impact_studies: [{market: RT, offered: 500, reference: 30}]
  expect:
    mitigated_bids: {generator_id: G, component: [incremental, regulation], procedure: [automated, proposed]}

- name: Bids under the conduct thresholds that more than double a price call for a filing
  section: 23.3.2.3.1
  pins: [filing_price_ratio]
  given:
    levels: *level
    bids: [{price: [70, 70]}]
    impact_studies: [{study: filing, offered: [60, 60.01], reference: 30}]
  expect:
    section_205_candidates: {hour: [11], test: lbmp}
    impact_results: {rows: 0}

- name: So do those that more than double a guarantee payment
  section: 23.3.2.3.2
  pins: [filing_guarantee_ratio]
  given:
    generators: [{generator_id: [G, H], party_id: [P, Q]}]
    agreed_levels: [{generator_id: [G, H], component: incremental, value: 20}]
    bids: [{generator_id: [G, H], price: [50, 50.01], scheduled: 100, lbmp: -10}]
  expect:
    section_205_candidates: {party_id: [Q], test: guarantee}

- name: A bid departs significantly when it is more than twice its level
  section: 23.3.2.3
  pins: [departure_ratio]
  given: {levels: *level, bids: [{price: [40, 40.01, 80.01]}]}
  expect:
    departing_components: {hour: [11]}

- name: An area's pass is forgone when the highest price is within its threshold of the default bid
  section: 23.3.2.2.4
  given:
    generators: [{generator_id: [G, H], constrained_area: [A, B]}]
    agreed_levels: [{generator_id: [G, H], component: incremental, value: [30, 29.99]}]
    area_thresholds: [{area: A, threshold: 10}, {area: B, threshold: 10}]
    bids: [{generator_id: [G, H], price: 500, lbmp: 40}]
  expect:
    studies: {where: {study: conduct}, needs_model: [false, true]}
    impact_results: {where: {study: conduct, test: lbmp}, outcome: [passed, untestable], section: [23.3.2.2.4, 23.3.2.1.1]}

- name: No pass is forgone in integer mode, where a lowered bid can take the price below itself
  section: 23.3.2.2.4
  given:
    parameters: {model_mode: integer}
    generators: [{constrained_area: A}]
    levels: {incremental: 30}
    area_thresholds: [{area: A, threshold: 10}]
    bids: [{price: 500, lbmp: 40}]
  expect:
    forgone_passes: {largest_impact: [10], lowest_threshold: 10, is_forgone: false}
    studies: {where: {study: conduct}, needs_model: [true]}

- name: Where a run time links the hours, a pass is forgone only if no price is above the default bid
  section: 23.3.2.2.4
  given:
    generators: [{generator_id: [G, H], constrained_area: [A, B]}]
    agreed_levels: [{generator_id: [G, H], component: incremental, value: [40, 39.99]}]
    area_thresholds: [{area: A, threshold: 10}, {area: B, threshold: 10}]
    bids: [{generator_id: [G, H], price: 500, lbmp: 40, min_run_hours: 2}]
  expect:
    forgone_passes: {lowest_threshold: 0, is_forgone: [true, false]}

# Gaps of 0, 0, 100 and 100 MW depart from their median by -50, -50, 50 and 50: an autocorrelation of 1/4.
- name: The backcast's fit carries over the lasting part of yesterday's departure, and sees only its window
  section: 23.3.2.2.2
  given:
    parameters: {model_fit_days: 4}
    loads: [{day: -5..0, load_mw: 100}]
    bids: [{day: [-5, -4, -3, -2, -1, 0], price: 20, upper_limit_mw: 900, scheduled: [900, 100, 100, 200, 200, 900]}]
  expect:
    model_unseen_demand: {hours_fitted: [4], median_mw: 50, carried_mw: 12.5, unseen_mw: 62.5}

- name: The backcast's fit carries nothing over where departures have not lasted
  section: 23.3.2.2.2
  given:
    parameters: {model_fit_days: 4}
    loads: [{day: -4..0, load_mw: 100}]
    bids: [{day: [-4, -3, -2, -1, 0], price: 20, upper_limit_mw: 900, scheduled: [100, 200, 100, 200, 900]}]
  expect:
    model_unseen_demand: {hours_fitted: [4], median_mw: 50, carried_mw: 0, unseen_mw: 50}
