- name: The deviation is the mean over the previous four weeks, and its percentage is of the mean day-ahead LBMP
  section: 23.4.4.2.1
  pins: [load_bid_window_days]
  given:
    lbmps: [{day: [-29, -28, -1, 0], lbmp: [1, 20, 40, 1]}, {market: RT, day: [-29, -28, -1, 0], lbmp: [900, 30, 39, 900]}]
  expect:
    price_convergence: {hours: [2], mean_deviation: 4.50, deviation_percent: 15}

- name: A Load Serving Entity's day-ahead share is taken over the same weeks and all its zones
  section: 23.4.4.2.2
  given:
    lse_loads: [{day: [-29, -28, -1], zone: [Z, Z, Y], day_ahead_mw: [0, 50, 150], actual_mw: [900, 100, 200]}]
  expect:
    day_ahead_shares: {day_ahead_percent: [66.67]}

- name: Purchases up to the Allowance Level are free, and those above it pay the premium and a penalty
  section: 23.4.4.3.1
  given: &measure
    lbmps: [{market: RT, hour: 10..11, lbmp: 50}]
    lse_loads: [{day_ahead_mw: [90, 70], actual_mw: 100}]
    determinations: [&imposed {action: impose_load_bid_measure, party_id: P, from_day: -9, value: 0.1, premium: 0.25}]
  expect:
    load_bid_charges: {penalty_level_mw: [0, 20], premium_payment: [0, 250]}
    penalties: {kind: [load_bid], amount: 1000}

- name: A rescinded measure charges nothing
  section: 23.4.4.2.3
  given: {<<: *measure, determinations: [*imposed, {action: rescind_load_bid_measure, party_id: P}]}
  expect:
    load_bid_charges: {rows: 0}

- name: Nor does one that begins the next day
  section: 23.4.4.3
  given: {<<: *measure, determinations: [{<<: *imposed, from_day: 1}]}
  expect:
    load_bid_charges: {rows: 0}

- name: An hour of unexpected system conditions is waived
  section: 23.4.4.3.3
  given: {<<: *measure, determinations: [*imposed, {action: waive_load_bid_hour, hour: 11}]}
  expect:
    load_bid_charges: {is_waived: [false, true], premium_payment: 0}
    penalties: {rows: 0}

- name: The rebate is shared by day-ahead energy, and sums to the cent
  section: 23.4.4.3.2
  given:
    <<: *measure
    lse_loads: [{party_id: [P, Q, R], day_ahead_mw: 70, actual_mw: [100, 70, 70]}]
  expect:
    load_bid_rebates: {rebate: [83.34, 83.33, 83.33]}
