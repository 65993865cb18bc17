- name: At a reference of $20, $80.00 passes and $80.01 fails
  section: 23.3.1.2.1.1
  pins: [energy_increase_ratio]
  given: {levels: {incremental: 20}, bids: [{price: [80.00, 80.01]}]}
  expect:
    conduct_flags: {threshold: 80, failed: [false, true], section: 23.3.1.2.1.1}
    bid_outcomes: {outcome: [passed, failed]}

- name: At a reference of $50 the limit is $150
  section: 23.3.1.2.1.1
  pins: [energy_increase_usd]
  given: {levels: {incremental: 50}, bids: [{price: [150.00, 150.01], market: RT}]}
  expect:
    conduct_flags: {threshold: 150, failed: [false, true]}

- name: At a reference of $5, $24.99 is exempt and $25.00 fails
  section: 23.3.1.2.1.1
  pins: [energy_exempt_below_usd]
  given: {levels: {incremental: 5}, bids: [{price: [24.99, 25.00]}]}
  expect:
    conduct_flags: {outcome: [exempt, failed], failed: [false, true]}

- name: At a reference at or below zero only the dollar limb applies
  section: 23.3.1.2.1.1
  given:
    generators: [{generator_id: [G, H]}]
    agreed_levels: [{generator_id: [G, H], component: incremental, value: [0, -10]}]
    bids: [{generator_id: G, price: 100}, {generator_id: H, price: 90.01}]
  expect:
    conduct_flags: {threshold: [100, 90], failed: [false, true]}

- name: Minimum generation is tested as cost over MW, and at zero MW is untestable
  section: 23.3.1.2.1.1
  given: {levels: {min_gen: 20}, bids: [{min_gen_mw: [30, 30, 0], min_gen_cost: [2400, 2400.01, 500]}]}
  expect:
    conduct_flags: {where: {component: min_gen}, outcome: [passed, failed, untestable]}

- name: Each piece of a step is tested against its own block, within minimum generation and the upper limit
  section: 23.3.1.2.1
  given:
    bids:
      - {day: -1, hour: 6..15, curve: [[20, 20], [40, 30]], scheduled: 40}
      - {min_gen_mw: 12, upper_limit_mw: 45, curve: [[5, 30], [90, 100]]}
  expect:
    conduct_flags:
      where: {component: incremental}
      from_mw: [12, 20, 40]
      to_mw: [20, 40, 45]
      outcome: [failed, passed, untestable]

- name: Negative MW are kept, and not tested as supply
  section: 23.3.1.2.1
  given: {levels: {incremental: 20}, bids: [{min_gen_mw: -50, curve: [[-10, 90], [30, 95]]}]}
  expect:
    conduct_flags: {where: {component: incremental}, from_mw: [-50, -10, 0], outcome: [exempt, exempt, failed]}

- name: A bid that prices nothing is exempt, and one with no level is untestable
  section: 23.3.1.2
  given: {bids: [{hour: 10}, {hour: 11, price: 40}]}
  expect:
    bid_outcomes: {outcome: [exempt, untestable], reason: [nothing is priced, no reference level]}

- name: A reserve bid may rise 300 percent
  section: 23.3.1.2.1.2
  pins: [ancillary_increase_ratio]
  given: {levels: {spin_10: 4}, ancillary_bids: [{product: spin_10, price: [16, 16.01]}]}
  expect:
    conduct_flags: {failed: [false, true], section: 23.3.1.2.1.2}

- name: A regulation bid may rise $50, if that is lower
  section: 23.3.1.2.1.2
  pins: [ancillary_increase_usd]
  given: {levels: {regulation: 30}, ancillary_bids: [{product: regulation, market: RT, price: [80, 80.01]}]}
  expect:
    conduct_flags: {failed: [false, true]}

- name: A reserve bid below $5 is exempt
  section: 23.3.1.2.1.2
  pins: [ancillary_exempt_below_usd]
  given: {levels: {non_sync_30: 1}, ancillary_bids: [{product: non_sync_30, price: [4.99, 5]}]}
  expect:
    conduct_flags: {outcome: [exempt, failed]}

- name: A start-up bid may be three times its level
  section: 23.3.1.2.1.3
  pins: [start_up_increase_ratio]
  given: {levels: {start_up: 1000}, bids: [{start_up_cost: [3000, 3000.01]}]}
  expect:
    conduct_flags: {failed: [false, true], section: 23.3.1.2.1.3}

- name: With a start-up level of zero, any increase exceeds
  section: 23.3.1.2.1.3
  given: {levels: {start_up: 0}, bids: [{start_up_cost: [0, 0.01]}]}
  expect:
    conduct_flags: {failed: [false, true]}

- name: A time-based parameter may rise three hours
  section: 23.3.1.2.1.4
  pins: [time_increase_hours]
  given: {levels: {min_down_hours: 4}, bids: [{min_down_hours: [7, 7.01]}]}
  expect:
    conduct_flags: {where: {component: min_down_hours}, failed: [false, true], section: 23.3.1.2.1.4}

- name: Time-based parameters may rise six hours together
  section: 23.3.1.2.1.4
  pins: [time_total_increase_hours]
  given:
    levels: {min_run_hours: 1, min_down_hours: 4, start_up_hours: 2}
    bids: [{min_run_hours: 3, min_down_hours: 6, start_up_hours: [4, 4.01]}]
  expect:
    conduct_flags: [{where: {component: time_total}, failed: [false, true]}, {where: {component: start_up_hours}, failed: false}]

- name: A minimum value may double
  section: 23.3.1.2.1.5
  pins: [minimum_increase_ratio]
  given: {levels: {min_gen_mw: 20}, bids: [{min_gen_mw: [40, 40.1]}]}
  expect:
    conduct_flags: {failed: [false, true], section: 23.3.1.2.1.5}

- name: A maximum value may halve
  section: 23.3.1.2.1.5
  pins: [maximum_decrease_ratio]
  given: {levels: {ramp_mw_per_min: 10, max_stops: 4}, bids: [{ramp_mw_per_min: [5, 4.99, 50], max_stops: [2, 1, 9]}]}
  expect:
    conduct_flags:
      - {where: {component: ramp_mw_per_min}, threshold: 5, failed: [false, true, false]}
      - {where: {component: max_stops}, failed: [false, true, false]}

- name: A bid that the ISO found justified is exempt
  section: 23.3.3.1
  given: {levels: {incremental: 20}, determinations: [{action: justify_bids, hour: 10}], bids: [{price: [500, 500]}]}
  expect:
    conduct_flags: {outcome: [exempt, failed], reason: [explanation accepted, beyond the threshold]}

- name: A justified run time counts toward no total
  section: 23.3.3.1
  given:
    levels: {min_run_hours: 4, min_down_hours: 4}
    determinations: [{action: justify_bids, component: min_run_hours}]
    bids: [{min_run_hours: 12, min_down_hours: 6}]
    impact_studies: [{offered: 40, reference: 10}]
  expect:
    conduct_flags: {component: [min_down_hours, min_run_hours, time_total], outcome: [passed, exempt, passed]}
    mitigated_bids: {rows: 0}
