- name: With no level a $0 start-up bid passes, and a non-synchronized bid above the threshold at the cap fails
  section: 23.3.1.2.1
  given:
    bids: [{start_up_cost: [0, 0.01], min_down_hours: [3, 3.01]}]
    ancillary_bids: [{product: non_sync_10, price: [10.08, 10.09]}]
  expect:
    conduct_flags:
      - {where: {component: start_up}, outcome: [passed, untestable]}
      - {where: {component: min_down_hours}, outcome: [passed, untestable]}
      - {where: {component: non_sync_10}, outcome: [untestable, failed], reference: [null, null]}

- name: The time-based total fails on the parameters that have levels, and passes only if the others cannot change that
  section: 23.3.1.2.1.4
  given:
    levels: {min_run_hours: 1}
    bids: [{min_run_hours: [4, 4, 7.01], min_down_hours: [3, 3.01, 3]}]
  expect:
    conduct_flags: {where: {component: time_total}, outcome: [passed, untestable, failed]}

- name: A late start with no prices behind its adder can pass, but not fail
  section: 23.3.1.4.4.3.1
  given:
    levels: {start_up: 1000, min_gen: 60}
    bids: [{hour: 22, min_gen_mw: 10, min_run_hours: 3, start_up_cost: [3000, 3000.01]}]
  expect:
    conduct_flags: {where: {component: start_up}, outcome: [passed, untestable], reference: [null, null]}

- name: New Capacity with only one of its two levels known can pass, but not fail
  section: 23.3.1.4.3
  given:
    generators: [{generator_id: [G, H]}]
    agreed_levels: [{component: incremental, value: 60}]
    new_capacity: [{generator_id: [G, H], commenced_on: -100, peak_lbmp: [null, 60]}]
    bids: [{generator_id: [G, H], price: 160}, {generator_id: [G, H], hour: 11, price: 160.01}]
  expect:
    conduct_flags: {outcome: [passed, untestable, passed, untestable]}

- name: The area's formula needs prices for 90 percent of its year
  section: 23.3.1.2.2.1
  pins: [area_least_price_share]
  day: 1999-01-13
  given:
    generators: [{generator_id: [G, H], constrained_area: [A, B], zone: [Z, Y]}]
    # 7,884 of 8,760 hours, and one fewer.
    lbmps: [{day: 1998-01-01, hour: 0..7883, lbmp: 40}, {location: Y, day: 1998-01-01, hour: 0..7882, lbmp: 40}]
    constraints: [{day: [-60, -60], area: [A, B], minutes: 6000}]
  expect:
    area_limits: {where: {is_corrected: false}, threshold: [70.08, null], lacks: [null, no average price for the area]}

- name: With the area's threshold unknown, day-ahead is untestable and real time can fail on the general one
  section: 23.3.1.2.2.3
  given:
    generators: [{constrained_area: A}]
    levels: {incremental: 20}
    lbmps: [{day: -41..-40, hour: 0..23, lbmp: 40}]
    constraints: [{day: -40}, {}, {market: RT, minutes: 120}]
    bids: [{price: [110, 110]}, {market: RT, price: [80, 80.01]}]
  expect:
    conduct_flags: {outcome: [untestable, failed, untestable, failed]}

- name: A bid that is no higher than its level passes, whatever the area's unknown threshold may be
  section: 23.3.1.2.2.3
  given:
    generators: [{constrained_area: A}]
    levels: {incremental: 20}
    constraints: [{minutes: 120}]
    bids: [{price: [20, 20.01]}]
  expect:
    conduct_flags: {outcome: [passed, untestable], threshold: [null, null]}

- name: A missing price at a small sibling leaves the party's test untestable, and what hangs on it blank
  section: 23.3.2.1.2
  given:
    generators: [{generator_id: [G, H, K], party_id: [P, P, Q]}]
    levels: {incremental: 30}
    bids:
      - {generator_id: [G, K], market: RT, price: 900, scheduled: 100, lbmp: 40}
      - {generator_id: H, market: RT, hour: 11, price: 30, scheduled: 5}
  expect:
    impact_results: {where: {test: guarantee}, outcome: [untestable, failed]}
    settlements: {guarantee_mitigated: [null, null, 0], lacks: [no LBMP, no LBMP, null], guarantee_in_doubt: [86000, null, null]}
    mitigation_decisions: {is_mitigated: [null, true]}

- name: A test that passes without the sibling passes whatever the sibling's guarantee is
  section: 23.3.2.1.2
  given:
    generators: [{generator_id: [G, H]}]
    levels: {incremental: 200}
    bids: [{price: 320, scheduled: 100, lbmp: 40}, {generator_id: H, hour: 11, price: 30, scheduled: 5}]
  expect:
    impact_results: {where: {test: guarantee}, outcome: [passed]}
    settlements: {guarantee_mitigated: [28000, null]}

- name: A guarantee on a bid that has no level is in doubt, and the report says how much and what would settle it
  section: 23.3.2.1.2
  given: {bids: [{price: 900, scheduled: 100, lbmp: 40}]}
  expect:
    settlements: {guarantee_as_offered: [86000], guarantee_mitigated: [null], lacks: no reference level}
    unknowns:
      {where: {figure: settlements}, results: [1], dollars_at_most: 86000,
       needs: "fuel_prices, and cost_data, agreed_levels or earlier days' bids and schedules"}

- name: In a Constrained Area, a guarantee that passes its own test still hangs on an untestable price impact
  section: 23.3.2.2.3
  given:
    generators: [{constrained_area: A}]
    levels: {incremental: 400}
    bids: [{price: 501, scheduled: 100, lbmp: 40}, {hour: 11, price: 20, lbmp: 900}]
  expect:
    settlements: {guarantee_mitigated: [null], guarantee_in_doubt: 46100}

- name: An outage with no end is excused on later days, but does not show that their outages are loaded
  section: 23.3.1.1.2
  given:
    generators: [{generator_id: [G, H], party_id: [P, Q], capability_mw: [300, 100]}]
    outages: [{generator_id: H, kind: forced, start: -72, end: null}]
    bids: [{price: 10, scheduled: 100, lbmp: 300}]
    impact_studies: [{study: physical, offered: 300, reference: 40}]
  expect:
    physical_withholding: {where: {hour: 10}, outcome: [untestable, passed], excused_mw: [null, 100], withheld_mw: [null, 0]}
    penalties: {rows: 0}

- name: Unscheduled MW with no level may be withheld, so the test is untestable
  section: 23.3.1.1.2
  given: {outages: [{kind: none}], bids: [{price: 900, scheduled: [0, 96]}]}
  expect:
    physical_withholding: {where: {offered_mw: 100}, outcome: [untestable, passed], withheld_mw: [null, null]}

- name: With no response rate a shortfall can fail but not pass, and a bid's ramp stands in for one
  section: 23.3.1.1.1.2
  given:
    generators: [{capability_mw: 500}]
    bids: [{market: RT, scheduled: 300, actual: [300, 250, 199, 250, 269], ramp_mw_per_min: [null, null, null, 4, 2]}]
  expect:
    dispatch_deviations: {outcome: [passed, untestable, failed, passed, failed]}

- name: A study of one Market Party covers its affiliates, and clears no one else
  section: 23.3.2.2.1
  given:
    generators: [{generator_id: [G, H, K], party_id: [P, Q, R]}]
    parties: [{party_id: [P, Q], affiliate_group: F}]
    outages: [{generator_id: [G, H, K], kind: scheduled, start: 0, end: 10}, {generator_id: [G, H, K], kind: scheduled, start: 11, end: 24}]
    levels: {incremental: 20}
    bids: [{generator_id: [G, H, K], upper_limit_mw: 10, price: 500, scheduled: 10, lbmp: 500}]
    impact_studies: [{study: [physical, conduct], party_id: [P, P], offered: 500, reference: 150}]
  expect:
    impact_results:
      - {where: {study: physical}, party_id: [P, Q, R], outcome: [failed, failed, untestable]}
      - {where: {study: conduct, test: lbmp}, party_id: [P, Q, null], outcome: [failed, failed, untestable]}
    penalties: {party_id: [P, Q], amount: 45000}

- name: Where the loaded bids and imports cannot meet half of the load, the model's price impact is untestable
  section: 23.3.2.2.2
  given:
    levels: {incremental: 30}
    loads: [{load_mw: [300, 300.01]}]
    imports: [{hour: 10..11, net_import_mw: 50}]
    bids: [{hour: 10..11, price: 500, lbmp: 500}]
    model_runs: [{run: "conduct:rest_of_state", status: solved}]
    model_prices: [{location: NYCA, hour: 10..11, run: as_offered, lbmp: 500}, {location: NYCA, hour: 10..11, run: "conduct:rest_of_state", lbmp: 30}]
  expect:
    impact_results: {where: {study: conduct, test: lbmp}, outcome: [failed, untestable]}
    price_effects: {where: {study: conduct}, cost_to_load: [141000, null], party_id: P}

- name: A penalty with no price keeps its row, with a blank amount rather than a smaller one
  section: 23.4.3.3.1
  given:
    lbmps: [{market: RT, lbmp: 40}]
    determinations: [{action: sanction_parameters, market: RT, hour: 10..11, value: 80}]
  expect:
    penalties: {amount: [null], lacks_price: true, lacks: no LBMP, status: proposed}

- name: A study's price does not stand in for a missing posted one
  section: 23.4.3.3.1.2
  given:
    outages: [{kind: scheduled, start: 0, end: 10}, {kind: scheduled, start: 11, end: 24}]
    bids: [{price: 10, upper_limit_mw: 60}]
    impact_studies: [{study: physical, offered: 200, reference: 50}]
  expect:
    penalties: {amount: [null], lacks: no LBMP}

- name: A premium with no price leaves every rebate blank
  section: 23.4.4.3.2
  given:
    lbmps: [{market: RT, lbmp: 50}]
    lse_loads: [{hour: 10..11, day_ahead_mw: 70, actual_mw: 100}]
    determinations: [{action: impose_load_bid_measure, party_id: P, value: 0.1, premium: 0.25}]
  expect:
    load_bid_charges: {premium_payment: [250, null]}
    load_bid_rebates: {rebate: [null]}

- name: An effect within the model's error is a doubt on its penalty
  section: 23.3.2.2.2
  given:
    outages: [{kind: scheduled, start: 0, end: 10}, {kind: scheduled, start: 11, end: 24}]
    bids: [{price: 10, upper_limit_mw: 60, scheduled: 60, lbmp: 150}]
    model_runs: [{run: "physical:P", status: solved}]
    model_prices: [{location: NYCA, hour: [10, 10, 10], run: [as_offered, "physical:P", backcast], lbmp: [150, 35, 390], posted_lbmp: 150}]
  expect:
    penalties: {amount: [6000], doubts: "the price effect is within the market model's error"}

- name: With no record of what was paid, whether a submission was inaccurate is unknown
  section: 23.3.1.4.7.4
  given: {generators: [{fuel: gas}], fuel_prices: [{price: 4}], fuel_submissions: [{price: 5}]}
  expect:
    fuel_submission_fates: {fate: [used], is_inaccurate: [null]}

- name: A sanctioned party's penalty is unknown if another of its bids cannot be tested in an hour of impact
  section: 23.4.1
  given:
    generators: [{generator_id: [G, H]}]
    agreed_levels: [{component: incremental, value: 20}]
    determinations: [{action: sanction_economic_withholding, party_id: P}]
    bids: [{generator_id: [G, H], curve: [[70, 20], [100, 500]], scheduled: 70, lbmp: 200}]
    impact_studies: [{offered: 200, reference: 30}]
  expect:
    penalties: {kind: [economic_withholding], amount: [null], lacks: no reference level}

- name: A bid that only the reliability threshold could catch leaves the guarantee known until a condition is found
  section: 23.3.1.2.3
  given:
    generators: [{generator_id: [G, H], party_id: [P, Q]}]
    determinations: [{action: find_sole_solver, generator_id: H}]
    bids: [{generator_id: [G, H], price: 20, commitment: daru, scheduled: 100, lbmp: 10}]
  expect:
    settlements: {guarantee_mitigated: [1000, null]}

- name: A dispatch penalty is unknown if a sibling's shortfall cannot be tested in another hour of impact
  section: 23.4.3.3.2
  given:
    generators: [{generator_id: [G, H], response_rate_mw_per_min: [1, null]}]
    bids:
      - {market: RT, scheduled: 100, actual: [60, 100], lbmp: 150}
      - {generator_id: H, market: RT, scheduled: 100, actual: [100, 96]}
    impact_studies: [{study: dispatch, market: RT, hour: 10..11, offered: 150, reference: 40}]
  expect:
    penalties: {kind: [dispatch], amount: [null], lacks: no response rate}

- name: With no fuel cost on file, a sibling's bid that passes without its submission leaves the penalty known
  section: 23.4.3.3.3.1.1
  given: &uninvoiced
    generators: [{generator_id: [G, H], fuel: gas}]
    cost_data: [{generator_id: [G, H], heat_rate: 10}]
    fuel_prices: [{price: 4}]
    fuel_costs: [{price: 4}]
    fuel_submissions: [{generator_id: [G, H], price: 6}]
    # Without the submission the level is $40 and the threshold $140.
    bids: [{generator_id: [G, H], price: [155, 140], scheduled: 100, lbmp: 155}]
    impact_studies: [{study: fuel, offered: 155, reference: 35}]
  expect:
    penalties: {amount: [24000]}
    conduct_flags: {where: {basis: unsubmitted}, rows: 0}

- name: A cent more, and the penalty waits for that invoice
  section: 23.4.3.3.3.1.1
  given: {<<: *uninvoiced, bids: [{generator_id: [G, H], price: [155, 140.01], scheduled: 100, lbmp: 140}]}
  expect:
    penalties: {amount: [null], lacks: no fuel cost or level for a submission}

- name: A start-up bid with no level leaves the guarantee known if it is too small to fail the test
  section: 23.3.2.1.2
  given:
    generators: [{generator_id: [G, H], party_id: [P, Q]}]
    levels: {incremental: 50}
    # Without the start the guarantee is $1,000, so up to $3,000 passes.
    bids: [{generator_id: [G, H], price: 50, start_up_cost: [2000, 2000.01], scheduled: 100, started: true, lbmp: 40}]
  expect:
    settlements: {guarantee_mitigated: [3000, null]}

- name: A minimum run time with no level is in doubt if the run could have been cut before any loss
  section: 23.3.2.1.2
  given:
    generators: [{generator_id: [G, H], party_id: [P, Q], zone: [Z, Y]}]
    levels: {incremental: 50}
    # G loses in its first hour alone. H gains as much in its second hour as it loses in its third.
    lbmps: [{location: Z, hour: [10, 11, 12], lbmp: [40, 50, 50]}, {location: Y, hour: [10, 11, 12], lbmp: [40, 70, 30]}]
    bids:
      - {generator_id: [G, H], price: 50, min_run_hours: 6, scheduled: 100, started: true}
      - {generator_id: [G, H], hour: 11..12, price: 50, scheduled: 100}
  expect:
    settlements: {guarantee_as_offered: [1000, 1000], guarantee_mitigated: [1000, null]}

- name: An untestable bid in a Constrained Area is cleared by the ISO's study of an hour in which no price rose
  section: 23.3.2.1.1
  given:
    generators: [{generator_id: [G, H], party_id: [P, Q], constrained_area: A}]
    levels: {incremental: 50}
    constraints: [{minutes: 120}]
    bids: [{generator_id: [G, H], hour: [10, 11], price: 51, scheduled: 100, lbmp: 40}]
    impact_studies: [{hour: 11, offered: 40, reference: 39}]
  expect:
    settlements: {guarantee_mitigated: [1100, null]}

- name: An undecided mitigation of minimum generation leaves in doubt the hours of the minimum run time
  section: 23.4.2.2.5.2
  given:
    generators: [{generator_id: [G, H], party_id: [P, Q], constrained_area: A}]
    levels: {incremental: 30, min_gen: 30, min_run_hours: 2}
    bids:
      - {generator_id: [G, H], market: RT, price: 30, min_gen_mw: 10, min_gen_cost: 5000, min_run_hours: [1, 2]}
      - {generator_id: [G, H], market: RT, hour: 11, price: 30, min_gen_mw: 10, min_gen_cost: 400, scheduled: 10, lbmp: 20}
  expect:
    settlements: {guarantee_mitigated: [200, null]}

- name: A bid that passes at the corrected level is paid as offered, whatever its untestable impact
  section: 23.3.3.1
  given:
    generators: [{generator_id: [G, H], party_id: [P, Q], constrained_area: A}]
    agreed_levels: [{generator_id: [G, G, H], component: min_gen, value: [400, 450, 400], version: [1, 2, 1]}]
    bids: [{generator_id: [G, H], upper_limit_mw: 10, min_gen_mw: 10, min_gen_cost: 5010, scheduled: 10, lbmp: 20}]
  expect:
    settlements: {guarantee_mitigated: [4810, null]}

- name: An additional payment is in doubt on scheduled MW that were not delivered, unless the LBMP covers it
  section: 23.4.2.2.3
  given:
    generators: [{generator_id: [G, H], party_id: [P, Q], constrained_area: A}]
    agreed_levels: [{generator_id: [G, G, H, H], component: incremental, value: [30, 55, 30, 35], version: [1, 2, 1, 2]}]
    bids: [{generator_id: [G, H], market: RT, price: 150, scheduled: 100, actual: 0, lbmp: 40}]
    lbmps: [{market: RT, hour: 11, lbmp: 900}]
  expect:
    settlements: {correction_payment: [null, 0]}

- name: MW that no bid covers neither gain nor lose, so the guarantee needs no price for them
  section: 23.3.2.1.2
  given:
    levels: {incremental: 50}
    bids: [{price: 50, scheduled: 100, lbmp: 40}, {hour: 11, price: 50, scheduled: -20}]
  expect:
    settlements: {energy_payment: [null], guarantee_as_offered: 1000}

- name: A bus that has prices on one day of the year stands at its zone on the others
  section: 23.3.1.2.2.1
  day: 1996-01-10
  given:
    generators: [{constrained_area: A, ptid: B1}]
    lbmps: [{day: 1995-01-01, hour: 0..8759, lbmp: 40}, {location: B1, day: 1995-06-01, hour: 0..23, lbmp: 405}]
    constraints: [{day: -60, minutes: 6000}]
  expect:
    # 2% × (364 × 40 + 405) ÷ 365 × 8760 ÷ 100
    area_limits: {where: {is_corrected: false}, threshold: [71.83]}

- name: A minimum generation cost at zero MW, with no level for those MW, leaves the guarantee in doubt
  section: 23.3.1.2.1.1
  given:
    levels: {incremental: 50, min_gen: 50}
    bids: [{price: 50, min_gen_mw: 0, min_gen_cost: 3600, scheduled: 100, lbmp: 50}]
  expect:
    settlements: {guarantee_as_offered: [3600], guarantee_mitigated: null}

- name: With no outage data, a penalty for MW priced out is blank if other MW were not bid at all
  section: 23.4.3.3.1
  given:
    generators: [{generator_id: [G, H], party_id: [P, Q], capability_mw: [100, 300]}]
    levels: {incremental: 20}
    bids: [{generator_id: [G, H], price: 500, lbmp: 300}]
    impact_studies: [{study: physical, offered: 300, reference: 40}]
  expect:
    penalties: {amount: [30000, null], lacks: [null, no outage data for the day]}

- name: A fuel test that could not be made is reported, though it gives no penalty
  section: 23.4.3.3.3.1.1
  given:
    generators: [{fuel: gas}]
    cost_data: [{heat_rate: 10}]
    fuel_prices: [{price: 4}]
    fuel_submissions: [{price: 6}]
    bids: [{price: 155, scheduled: 100, lbmp: 155}]
  expect:
    penalties: {rows: 0}
    unknowns: {where: {figure: grounds for a penalty}, results: [1], needs: fuel_costs and fuel_prices}

- name: A corrected fuel price behind an unknown level leaves the additional payment blank
  section: 23.4.2.2.3
  given:
    generators: [{generator_id: [G, H], party_id: [P, Q], fuel: [gas, oil]}]
    fuel_prices: [{price: 4}, {price: 7, version: 2}, {fuel: oil, price: 4}]
    bids: [{generator_id: [G, H], price: 150, scheduled: 100, lbmp: 40, mitigated: true}]
  expect:
    settlements: {correction_payment: [null, 0]}
