- name: A reliability commitment's energy bids may rise $10, where that is more than 10 percent
  section: 23.3.1.2.3.3
  pins: [reliability_energy_increase_usd]
  given:
    levels: {incremental: 40, min_gen: 2}
    bids: [{commitment: daru, scheduled: 100, price: [50, 50.01], min_gen_mw: 10, min_gen_cost: [120, 120.10]}]
  expect:
    conduct_flags:
      - {where: {component: incremental}, threshold: 50, failed: [false, true], section: 23.3.1.2.3.3}
      - {where: {component: min_gen}, threshold: 12, failed: [false, true]}

- name: They may rise 10 percent, where that is more than $10
  section: 23.3.1.2.3.3
  pins: [reliability_energy_increase_ratio]
  given: {levels: {incremental: 200}, bids: [{market: RT, commitment: sre, scheduled: 100, price: [220, 220.01]}]}
  expect:
    conduct_flags: {failed: [false, true]}

- name: Its start-up bid and its minimum generation MW may rise 10 percent
  section: 23.3.1.2.3.3
  pins: [reliability_start_up_increase_ratio, reliability_min_gen_mw_increase_ratio]
  given:
    levels: {start_up: 1000, min_gen_mw: 50}
    bids: [{commitment: daru, hour: [10, 12], scheduled: 60, start_up_cost: [1100, 1100.01], min_gen_mw: [55, 55.01]}]
  expect:
    conduct_flags: [{where: {component: start_up}, failed: [false, true]}, {where: {component: min_gen_mw}, failed: [false, true]}]

- name: Its times may rise one hour in aggregate, and each that rose is mitigated
  section: 23.3.1.2.3.3
  pins: [reliability_time_increase_hours]
  given:
    levels: {min_run_hours: 2, min_down_hours: 4, start_up_hours: 1}
    determinations: [{action: find_sole_solver}]
    bids: [{commitment: daru, scheduled: 50, min_run_hours: 2.5, min_down_hours: [4.5, 4.51], start_up_hours: 1}]
  expect:
    conduct_flags: {where: {component: time_total}, failed: [false, true]}
    mitigated_bids: {hour: 11, component: [min_down_hours, min_run_hours], default_bid: [4, 2]}

- name: Its stops may fall by one, but not to one
  section: 23.3.1.2.3.3
  pins: [reliability_stops_decrease, reliability_fewest_stops]
  given:
    generators: [{generator_id: [G, H, K, L]}]
    agreed_levels: [{generator_id: [G, H, K, L], component: max_stops, value: [6, 3, 2, 1]}]
    bids:
      - {generator_id: G, commitment: daru, scheduled: 50, hour: 10, max_stops: 5}
      - {generator_id: G, commitment: daru, scheduled: 50, hour: 11, max_stops: 4}
      - {generator_id: [H, K, L], commitment: daru, scheduled: 50, max_stops: [2, 1, 1]}
  expect:
    conduct_flags: {threshold: [5, 5, 2, 2, 0.5], failed: [false, true, false, true, false]}

- name: The thresholds hold for DARU, SRE and out-of-merit dispatch above them, outside a Constrained Area
  section: 23.3.1.2.3.1
  given:
    generators: [{generator_id: G}, {generator_id: H}, {generator_id: K, constrained_area: A}]
    levels: {incremental: 40}
    bids:
      - {generator_id: G, market: RT, price: 60, scheduled: 100, commitment: [sre, oom, economic]}
      - {generator_id: H, market: RT, price: 60, scheduled: 100, commitment: oom}
      - {generator_id: K, price: 60, scheduled: 50, commitment: daru}
  expect:
    conduct_flags: {failed: [true, true, false, false, false]}

- name: Mitigation needs a condition that fits the commitment
  section: 23.3.1.2.3.2
  given:
    generators: [{generator_id: [G1, G2, G3, G4, G5, G6]}]
    agreed_levels: [{generator_id: [G1, G2, G3, G4, G5, G6], component: incremental, value: 40}]
    determinations:
      - {generator_id: [G1, G2, G3, G4, G5],
         action: [find_sole_solver, find_sole_bidder, find_notified_before_close, find_sole_bidder, find_notified_before_close]}
    bids: [{generator_id: [G1, G2, G3, G4, G5, G6], price: 60, scheduled: 50, commitment: [daru, sre, daru, daru, sre, daru]}]
  expect:
    mitigation_decisions: {procedure: [reliability, reliability, reliability, null, null, null]}

- name: Reliability mitigation needs no impact test, and carries into the guarantee
  section: 23.3.1.2.3
  given:
    levels: {incremental: 40}
    determinations: [{action: find_sole_solver}]
    bids: [{commitment: daru, price: 60, scheduled: 50, lbmp: 10}]
  expect:
    impact_results: {rows: 0}
    mitigated_bids: {default_bid: [40, 40], to_mw: [50, 100], procedure: reliability}
    settlements: {guarantee_as_offered: [2500], guarantee_mitigated: [1500]}

- name: Only the accepted MW take the reliability thresholds
  section: 23.3.1.2.3.3
  given:
    levels: {incremental: 50}
    determinations: [{action: find_sole_solver}]
    bids: [{commitment: daru, min_gen_mw: 50, price: 65, scheduled: [50, 70]}]
  expect:
    conduct_flags: {where: {component: incremental}, to_mw: [100, 70, 100], failed: [false, true, false]}
    mitigated_bids: {hour: 11}

- name: A start-up bid is accepted only in the hour of the start
  section: 23.3.1.2.3.3
  given:
    levels: {start_up: 4000}
    bids: [{market: RT, commitment: sre, scheduled: 60, start_up_cost: 6000, started: [true, false]}]
  expect:
    conduct_flags: {where: {component: start_up}, threshold: [4400, 12000], failed: [true, false]}
