# A case's day is a Wednesday unless it names one, so days -1 and -2 are working days.
- name: Ten bids of $30, five of $60 and six of $12, with gas up from $3 to $4, give $39
  section: 23.3.1.4.1.1
  pins: [default_fuel_share]
  given:
    generators: [{fuel: gas}]
    fuel_prices: [{date: -2..-1, price: 3}, {date: 0, price: 4}]
    bids:
      - {day: -2, hour: 6..15, price: 30, scheduled: 100}
      - {day: -1, hour: 6..10, price: 60, scheduled: 100}
      - {day: -1, hour: 11..16, price: 12, scheduled: 100}
      - {price: 40}
  expect:
    reference_levels: {value: [39.00], method: bid_based, from_mw: 0, to_mw: 100, from_hour: 0, to_hour: 24, history_days: 2}

- name: The mean counts when it is below the median
  section: 23.3.1.4.1.1
  given:
    bids: [{day: -1, hour: 6..8, price: 20, scheduled: 100}, {day: -1, hour: 9..15, price: 50, scheduled: 100}, {price: 40}]
  expect:
    reference_levels: {value: [41.00]}

- name: The median of an even count lies between the middle two, and half a cent rounds up
  section: 23.3.1.4.1.1
  given:
    bids:
      - {day: -1, hour: 6, price: [20, 20, 20, 20, 30.01, 30.02, 90, 90, 90, 90], scheduled: 100}
      - {price: 40}
  expect:
    reference_levels: {value: [30.02]}

- name: Hours beginning 6 and 21 count, and 5 and 22 do not
  section: 23.3.1.4.1.1
  pins: [first_eligible_hour, last_eligible_hour]
  given:
    # (8 × 60 + 20 + 30) ÷ 10 = 53
    bids:
      - {day: -1, hour: 7..14, price: 60, scheduled: 100}
      - {day: -1, hour: [5, 6, 21, 22], price: [16, 20, 30, 17], scheduled: 100}
      - {price: 40}
  expect:
    reference_levels: {value: [53.00]}

- name: Saturday and Sunday do not count, and Friday and Monday do
  section: 23.3.1.4.1.1
  given:
    bids:
      - {day: [-5, -2], hour: 6..10, price: [40, 50], scheduled: 100}
      - {day: -4..-3, hour: 6..21, price: 20, scheduled: 100}
      - {price: 40}
  expect:
    reference_levels: {value: [45.00]}

- name: Thanksgiving and Christmas do not count, nor the Monday after a holiday on a Sunday
  section: 23.3.1.4.1.1
  day: 2017-01-11
  pins: [holiday_calendar]
  given:
    bids:
      - {day: [2016-11-24, 2016-12-26, 2017-01-02], hour: 6..21, price: 20, scheduled: 100}
      - {day: [2016-11-25, 2016-12-27], hour: 6..10, price: [40, 50], scheduled: 100}
      - {price: 40}
  expect:
    reference_levels: {value: [45.00]}

- name: Memorial Day, Independence Day do not count, and the Friday before a holiday on a Saturday does
  section: 23.3.1.4.1.1
  day: 2015-07-15
  given:
    bids:
      - {day: 2015-05-25, hour: 6..21, price: 20, scheduled: 100}
      - {day: [2015-05-18, 2015-07-03], hour: 6..10, price: [40, 50], scheduled: 100}
      - {price: 40}
  expect:
    reference_levels: {value: [45.00]}

- name: Independence Day and Labor Day on weekdays do not count
  section: 23.3.1.4.1.1
  day: 2018-09-12
  given:
    bids:
      - {day: [2018-07-04, 2018-09-03], hour: 6..21, price: 20, scheduled: 100}
      - {day: [2018-07-05, 2018-09-10], hour: 6..10, price: [40, 50], scheduled: 100}
      - {price: 40}
  expect:
    reference_levels: {value: [45.00]}

- name: The 90th day before counts; the 91st and the day itself do not
  section: 23.3.1.4.1.1
  day: 2016-04-20
  pins: [history_days]
  given:
    bids:
      - {day: [-91, -90, -1, 0], hour: 6..10, price: [20, 40, 50, 16], scheduled: 100}
  expect:
    reference_levels: {value: [45.00]}

- name: A bid of exactly $15 counts, and $14.99 does not
  section: 23.3.1.4.1.1
  pins: [lowest_eligible_bid_usd]
  given:
    bids:
      - {day: -1, hour: 6..14, price: 35, min_gen_mw: 10, min_gen_cost: 350, scheduled: 100}
      - {day: -1, hour: 15, price: [15, 14.99], min_gen_mw: 10, min_gen_cost: [150, 149.90], scheduled: 100}
      - {price: 40, min_gen_mw: 10, min_gen_cost: 350}
  expect:
    reference_levels: [{where: {component: incremental}, value: 33.00}, {where: {component: min_gen}, value: [33.00]}]

- name: The $15 exclusion looks at the price before fuel adjustment
  section: 23.3.1.4.1.1
  given:
    generators: [{fuel: gas, fuel_share: 1}]
    fuel_prices: [{date: -1, price: 4}, {date: 0, price: 2}]
    bids: [{day: -1, hour: 6..15, price: 16, scheduled: 100}, {price: 40}]
  expect:
    reference_levels: {value: [8.00]}

- name: Ten eligible hours are sufficient data, and nine are not
  section: 23.3.1.4.1
  pins: [sufficient_hours]
  given:
    generators: [{generator_id: G}, {generator_id: H}]
    levels: {incremental: 77}
    bids:
      - {generator_id: G, day: -1, hour: 6..15, price: 30, scheduled: 100}
      - {generator_id: H, day: -1, hour: 6..14, price: 30, scheduled: 100}
      - {generator_id: [G, H], price: 40}
  expect:
    reference_levels: {value: [30, 77], method: [bid_based, cost_based]}

- name: Unaccepted, DARU, SRE, out-of-merit, mitigated and constrained hours do not count
  section: 23.3.1.4.1.1
  given:
    generators: [{constrained_area: A}]
    constraints: [{day: -2, start: 11.5, minutes: 5}, {day: -1, start: 6, shadow_price: 0}]
    bids:
      - {day: -1, hour: 6..10, price: 40, scheduled: 100}
      - {day: -1, hour: 11..15, price: 50, scheduled: 100}
      - {day: -2, hour: 6, price: 20, scheduled: 100, commitment: [daru, sre, oom]}
      - {day: -2, hour: 9, price: 20, scheduled: [0, 100, 100], mitigated: [false, true, false]}
      - {price: 40}
  expect:
    reference_levels: {value: [45.00]}

- name: Each market has its own history
  section: 23.3.1.4.1.1
  given:
    bids:
      - {day: -1, hour: 6..15, price: 30, scheduled: 100}
      - {day: -1, hour: 6..15, price: 55, scheduled: 100, market: RT}
      - {price: 40}
      - {price: 40, market: RT}
  expect:
    reference_levels: {market: [DA, RT], value: [30, 55]}

- name: A block takes the price of its highest scheduled MW, and blocks above take the next method
  section: 23.3.1.4.1.1
  pins: [block_mw]
  given:
    levels: {incremental: 70}
    bids:
      # Scheduled to 33 MW: (10, 20] ends on the $30 step, (20, 30] on the $40 one, and 33 MW is on it too.
      - {day: -1, hour: 6..15, curve: [[15, 20], [25, 30], [35, 40], [60, 50]], scheduled: 33}
      - {curve: [[55, 40]]}
  expect:
    reference_levels:
      {to_mw: [10, 20, 40, 60], value: [20, 30, 40, 70], method: [bid_based, bid_based, bid_based, cost_based]}

- name: Blocks under minimum generation take the next method, and a cheaper method above is lifted
  section: 23.3.1.4.1
  given:
    levels: {incremental: 25}
    bids:
      - {day: -1, hour: 6..15, min_gen_mw: 30, curve: [[40, 30], [50, 45], [100, 90]], scheduled: 50}
      - {price: 40}
  expect:
    reference_levels:
      where: {component: incremental}
      to_mw: [30, 40, 50, 100]
      value: [25, 30, 45, 45]
      reason: [too little history, enough accepted bids, enough accepted bids, lifted to a lower block's level]

- name: A gap between bid-based blocks takes the nearest level beneath it
  section: 23.3.1.4.1
  given:
    bids:
      - {day: -1, hour: 6..15, curve: [[10, 20], [20, 25]], scheduled: 20}
      - {day: -2, hour: 6..15, min_gen_mw: 40, curve: [[50, 60]], scheduled: 50}
      - {curve: [[50, 40]]}
  expect:
    reference_levels: {where: {component: incremental}, to_mw: [10, 20, 40, 50], value: [20, 25, 25, 60]}

- name: Hours that complete the previous day's minimum run are left out of minimum generation levels alone
  section: 23.3.1.4.1.1
  given:
    # A start at 22:00 with a ten-hour run owes hours 0 to 7, so 6 and 7 are left out and 8 counts.
    bids:
      - {day: -2, hour: 22, min_run_hours: 10, min_gen_mw: 10, min_gen_cost: 500, scheduled: 10, started: true}
      - {day: -1, hour: 6, min_gen_mw: 10, min_gen_cost: [160, 160, 300], price: [20, 20, 50], scheduled: 100}
      - {day: -1, hour: 9..17, min_gen_mw: 10, min_gen_cost: 500, price: 50, scheduled: 100}
      - {min_gen_mw: 10, min_gen_cost: 500, price: 50}
  expect:
    reference_levels: [{where: {component: min_gen}, value: [48.00]}, {where: {component: incremental}, value: 45.00}]

- name: The ISO may exclude bids by determination
  section: 23.3.1.4.1.1
  given:
    determinations: [{action: exclude_bids, from_day: -2}]
    bids: [{day: [-2, -1], hour: 6..15, price: [20, 50], scheduled: 100}, {price: 40}]
  expect:
    reference_levels: {value: [50.00]}

- name: Minimum generation MW and the time-based and other parameters have bid-based levels, with no fuel adjustment
  section: 23.3.1.4.1
  given:
    generators: [{fuel: gas}]
    fuel_prices: [{date: -1, price: 3}, {date: 0, price: 6}]
    bids:
      - &parameters {day: -1, hour: 6..15, min_gen_mw: 12, min_run_hours: 4, min_down_hours: 3, start_up_hours: 2,
                     max_stops: 5, ramp_mw_per_min: 8, scheduled: 12}
      - {<<: *parameters, day: 0, hour: 10}
  expect:
    reference_levels:
      component: [max_stops, min_down_hours, min_gen_mw, min_run_hours, ramp_mw_per_min, start_up_hours]
      value: [5, 3, 12, 4, 8, 2]

- name: Reserves have day-ahead levels only, regulation has both, and no $15 exclusion applies
  section: 23.3.1.4.6
  given:
    ancillary_bids:
      - {day: -1, hour: 6..15, product: spin_10, price: 3}
      - {day: -1, hour: 6..15, product: spin_30, price: 2}
      - {day: -1, hour: 16..21, product: spin_30, price: 0.5}
      - {day: -1, hour: 6..15, product: spin_10, price: 3, market: RT}
      - {day: -1, hour: 6..15, product: regulation, price: 7, market: RT}
      - {product: spin_10, price: 3}
      - {product: spin_10, price: 300, market: RT}
    ancillary_schedules:
      - {day: -1, hour: 6..15, product: spin_10, scheduled_mw: 5}
      - {day: -1, hour: 6..15, product: spin_30, scheduled_mw: 5}
      - {day: -1, hour: 6..15, product: spin_10, scheduled_mw: 5, market: RT}
      - {day: -1, hour: 6..15, product: regulation, scheduled_mw: 5, market: RT}
  expect:
    reference_levels: {market: [DA, DA, RT], component: [spin_10, spin_30, regulation], value: [3, 2, 7]}
    conduct_flags: {where: {market: RT}, outcome: exempt, section: 23.3.1.4.6}

- name: The level for 10-minute non-synchronized reserves is at most $2.52
  section: 23.3.1.4.5
  pins: [non_sync_reserve_cap_usd]
  given:
    generators: [{generator_id: G}, {generator_id: H}]
    ancillary_bids:
      - {generator_id: [G, H], day: -1..0, hour: 6..15, product: non_sync_10, price: [2.51, 9]}
    ancillary_schedules:
      - {generator_id: [G, H], day: -1, hour: 6..15, product: non_sync_10, scheduled_mw: 5}
  expect:
    reference_levels: {value: [2.51, 2.52]}

- name: The 25-hour day has a level and a test for both hours beginning at one
  section: 23.3.1.4
  day: 2019-11-03
  given:
    levels: {incremental: 20}
    bids: [{hour: [1, 2, 24], price: [80, 80.01, 80.01], scheduled: 10, lbmp: [10, 20, 30]}]
  expect:
    reference_levels: {from_hour: [0], to_hour: [25]}
    conduct_flags: {hour: [1, 2, 24], failed: [false, true, true]}
    settlements: {energy_payment: [600]}

- name: The 23-hour day ends after 23 hours
  section: 23.3.1.4
  day: 2020-03-08
  given:
    levels: {incremental: 20}
    bids: [{hour: [2, 22, 23], price: 80.01}]
  expect:
    reference_levels: {from_hour: [0], to_hour: [23]}
    conduct_flags: {hour: [2, 22]}

- name: Self-scheduled MW are no accepted bids, though their hours count for the LBMP-based level
  section: 23.3.1.4.1.1
  given:
    generators: [{generator_id: [G, H, K]}]
    bids:
      - {generator_id: [G, H, K], day: -1, hour: 6..15, min_gen_mw: 10, min_gen_cost: 9000, curve: [[60, 500], [100, 900]], scheduled: 100, lbmp: 40,
         schedule_type: [self_fixed, self_flexible, iso_flexible], self_commit_mw: [100, 60, null], commitment: [null, null, self]}
      - {generator_id: [G, H, K], min_gen_mw: 10, min_gen_cost: 9000, price: 999}
  expect:
    reference_levels:
      - {where: {component: incremental}, generator_id: [G, H, H, K], to_mw: [100, 60, 100, 100], value: [40, 40, 900, 40]}
      - {where: {component: min_gen}, value: 40, method: lbmp_based}

- name: Cheap blocks below a dear one take the next method, capped at the dear one
  section: 23.3.1.4.1
  given:
    generators: [{generator_id: [G, H], zone: [Z, Y]}]
    lbmps: [{day: -1, hour: 6..15, lbmp: 30}, {location: Y, day: -1, hour: 6..15, lbmp: 300}]
    bids:
      - {generator_id: [G, H], day: -1, hour: 6..15, curve: [[90, 10], [100, 250]], scheduled: 100}
      - {generator_id: [G, H], price: 340}
  expect:
    reference_levels: {where: {component: incremental}, value: [30, 250, 250, 250], method: [lbmp_based, bid_based, lbmp_based, bid_based]}
    conduct_flags: {failed: [true, false, false, false]}
    bid_based_levels: {from_mw: [90, 90], value: 250, observations: 10}
    lbmp_based_levels: {where: {component: incremental}, value: [30, 300]}
