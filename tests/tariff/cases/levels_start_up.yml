- name: Three starts at any hour of any day give the lower of mean and median, adjusted for fuel; two do not
  section: 23.3.1.4.4.1
  pins: [sufficient_starts]
  given:
    generators: [{generator_id: [G, H], fuel: gas, fuel_share: 0.5}]
    fuel_prices: [{date: -5..-1, price: 3}, {date: 0, price: 6}]
    cost_data: [{generator_id: [G, H], heat_rate: 8, start_up_fuel_mmbtu: 100, start_up_other_cost: 50}]
    bids:
      - {generator_id: G, day: [-4, -3, -2], hour: 2, start_up_cost: [1000, 1200, 5000], scheduled: 10, started: true}
      - {generator_id: G, day: -2, hour: 3, start_up_cost: 1, scheduled: 10}
      - {generator_id: H, day: [-4, -3], hour: 2, start_up_cost: 1000, scheduled: 10, started: true}
      - {generator_id: [G, H], hour: 1, start_up_cost: 1000}
  expect:
    reference_levels: {where: {component: start_up}, value: [1800, 650], method: [bid_based, cost_based]}

- name: A start after seven hours off line is hot, and one after eight is warm
  section: 23.3.1.4.4.1
  pins: [hot_start_hours]
  given:
    bids:
      - {day: -3, hour: 0, scheduled: 10}
      - {day: -3, hour: [2, 4, 6], start_up_cost: 500, scheduled: 10, started: true}
      - {day: [-2, -1, -1], hour: [6, 0, 20], start_up_cost: 2000, scheduled: 10, started: true}
      - {hour: [4, 5], start_up_cost: 1000}
  expect:
    conduct_flags: {where: {component: start_up}, reference: [500, 2000]}

- name: A start after 47 hours off line is warm, and one after 48 is cold
  section: 23.3.1.4.4.1
  pins: [cold_start_hours]
  given:
    bids:
      - {day: -20..-1, hour: 0..23, start_up_cost: 1}
      - {day: [-17, -14, -11], hour: 9, start_up_cost: 9000, scheduled: 10, started: true}
      - {day: [-10, -9, -8], hour: 9, start_up_cost: 2000, scheduled: 10, started: true}
      - {day: -2, hour: 9, scheduled: 10}
      - {hour: [9, 10], start_up_cost: 1000}
  expect:
    conduct_flags: {where: {component: start_up}, reference: [2000, 9000]}

- name: A start-up bid that carries the next day's costs is not an observation
  section: 23.3.1.4.4.1
  given:
    bids:
      - {day: [-5, -4, -3], hour: 18, min_run_hours: 6, start_up_cost: [1000, 1100, 1500], scheduled: 10, started: true}
      - {day: -2, hour: 19, min_run_hours: 6, start_up_cost: 100, scheduled: 10, started: true}
      - {start_up_cost: 1000}
  expect:
    conduct_flags: {where: {component: start_up}, reference: [1100]}

- name: With too few starts, the level agreed in consultation applies, and never an LBMP-based one
  section: 23.3.1.4.4.2
  given:
    levels: {start_up: 700}
    bids: [{day: -1, hour: 0..23, scheduled: 10, lbmp: 30}, {start_up_cost: 1000}]
  expect:
    reference_levels: {where: {component: start_up}, value: [700], method: cost_based}

- name: With no agreed level either, the ISO's estimate applies
  section: 23.3.1.4.4
  given:
    agreed_levels: [{component: start_up, method: iso_estimate, value: 800}]
    bids: [{start_up_cost: 1000}]
  expect:
    reference_levels: {value: [800], method: iso_estimate}

- name: A standing start-up curve is read at the down time, and an hourly bid overrides it
  section: 23.3.1.4.4
  given:
    commitment_data: [{down_hours_1: 2, start_up_cost_1: 1000, down_hours_2: 10, start_up_cost_2: 3000}]
    bids: [{hour: 0, scheduled: 10}, {hour: [2, 7, 20]}, {hour: 21, start_up_cost: 5}]
  expect:
    conduct_flags: {where: {component: start_up}, bid: [3000, 1000, 2000, 3000, 5]}

- name: With $600 an hour of cost, $400 of revenue and a six-hour run, late starts add $200 for each hour owed
  section: 23.3.1.4.4.3.1
  given:
    levels: {start_up: 1000, min_gen: 60}
    bids:
      - {day: -7..-1, hour: 0..5, min_gen_mw: 10, lbmp: 40}
      - {hour: 18..23, min_gen_mw: 10, min_run_hours: 6, start_up_cost: 1000}
  expect:
    conduct_flags: {where: {component: start_up}, reference: [1000, 1200, 1400, 1600, 1800, 2000]}

- name: Expected profit on the next day does not lower the level
  section: 23.3.1.4.4.3.1
  given:
    levels: {start_up: 1000, min_gen: 60}
    bids: [{day: -7..-1, hour: 0, min_gen_mw: 10, lbmp: 90}, {hour: 23, min_gen_mw: 10, min_run_hours: 2, start_up_cost: 1000}]
  expect:
    conduct_flags: {where: {component: start_up}, reference: [1000]}

- name: In real time only an SRE commitment has the late-day level
  section: 23.3.1.4.4.3
  given:
    levels: {start_up: 1000, min_gen: 60}
    bids:
      - {day: -7..-1, hour: 0..1, min_gen_mw: 10, lbmp: 40}
      - {hour: 22, market: RT, min_gen_mw: 10, min_run_hours: 3, start_up_cost: 1000, commitment: [economic, sre]}
  expect:
    conduct_flags: {where: {component: start_up}, reference: [1000, 1400]}

- name: The shortfall ratio looks at the seventh day before, and not the eighth
  section: 23.3.1.4.4.3.2
  pins: [late_day_history_days]
  given:
    levels: {start_up: 1000, min_gen: 60}
    # The mean LBMP is (6 × 40 + 5) ÷ 7 = 35, so the hour falls $250 short.
    bids:
      - {day: -6..-1, hour: 0, min_gen_mw: 10, lbmp: 40}
      - {day: [-8, -7], hour: 0, min_gen_mw: 10, lbmp: [500, 5]}
      - {hour: 23, min_gen_mw: 10, min_run_hours: 2, start_up_cost: 1000}
  expect:
    conduct_flags: {where: {component: start_up}, reference: [1250]}

# In the next two, the primary ratio is 1 − (6 × 45 + 10) ÷ 7 ÷ 60 = 1/3. The alternative leaves
# out the day on which no minimum level was bid: 1 − 45 ÷ 60 = 1/4.
- name: A minimum level less than 5 MW from its average takes the primary method, and 5 MW the alternative
  section: 23.3.1.4.4.3.2
  pins: [late_day_deviation_mw]
  given:
    generators: [{generator_id: G}, {generator_id: H}]
    levels: {start_up: 1000, min_gen: 60}
    bids:
      - {generator_id: [G, H], day: -6..-1, hour: 0, min_gen_mw: 10, lbmp: 45}
      - {generator_id: [G, H], day: -7, hour: 0, lbmp: 10}
      - {generator_id: [G, H], hour: 23, min_gen_mw: [14.99, 15], min_run_hours: 2, start_up_cost: 1000}
  expect:
    conduct_flags: {where: {component: start_up}, reference: [1299.80, 1225.00]}

- name: A minimum level less than 10% from its average takes the primary method, and 10% the alternative
  section: 23.3.1.4.4.3.2
  pins: [late_day_deviation_ratio]
  given:
    generators: [{generator_id: G}, {generator_id: H}]
    levels: {start_up: 1000, min_gen: 60}
    bids:
      - {generator_id: [G, H], day: -6..-1, hour: 0, min_gen_mw: 100, lbmp: 45}
      - {generator_id: [G, H], day: -7, hour: 0, lbmp: 10}
      - {generator_id: [G, H], hour: 23, min_gen_mw: [90.01, 90], min_run_hours: 2, start_up_cost: 1000}
  expect:
    conduct_flags: {where: {component: start_up}, reference: [2800.20, 2350.00]}

- name: With no minimum level on any of the seven days, the primary method applies
  section: 23.3.1.4.4.3.2
  given:
    levels: {start_up: 1000, min_gen: 60}
    bids: [{day: -7..-1, hour: 0, lbmp: 40}, {hour: 23, min_gen_mw: 10, min_run_hours: 2, start_up_cost: 1000}]
  expect:
    conduct_flags: {where: {component: start_up}, reference: [1200]}

- name: A denominator that is not above zero makes the shortfall ratio zero under both methods
  section: 23.3.1.4.4.3.2
  given:
    generators: [{generator_id: G}, {generator_id: H}]
    levels: {start_up: 1000, min_gen: 0}
    agreed_levels: [{generator_id: [G, H], component: min_gen, agreed_on: -1, value: 60}]
    bids:
      - {generator_id: [G, H], day: -7..-1, hour: 0, min_gen_mw: 10, lbmp: 40}
      - {generator_id: [G, H], hour: 23, min_gen_mw: [10, 50], min_run_hours: 2, start_up_cost: 1000}
  expect:
    conduct_flags: {where: {component: start_up}, reference: [1000, 1000]}
    shortfall_ratios: {where: {is_corrected: false}, uses_primary_method: [true, false], shortfall_ratio: 0}

- name: Starts on a standing curve count though the run reaches the next day, whose hours stop at its end
  section: 23.3.1.4.4.3
  given:
    generators: [{generator_id: [G, H]}]
    agreed_levels: [{generator_id: [G, H, H], component: [min_gen, min_gen, start_up], value: [50, 50, 10000]}]
    commitment_data: [{min_run_hours: 24, down_hours_1: 0, start_up_cost_1: 10000}]
    lbmps: [{day: -7..-1, hour: 0..23, lbmp: 40}]
    bids:
      - {day: [-30, -20, -10], hour: 6, min_gen_mw: 100, scheduled: 100, started: true}
      - {generator_id: [G, H], hour: [6, 12], min_gen_mw: 100, start_up_cost: 300000, min_run_hours: [null, 72]}
  expect:
    conduct_flags: {where: {component: start_up}, reference: [16000, 34000], failed: true}

- name: The hour that a 25-hour day repeats counts once among the seven days, at the mean of the two
  section: 23.3.1.4.4.3.2
  day: 2021-11-10
  given:
    levels: {start_up: 1000, min_gen: 60}
    lbmps: [{day: -7..-1, hour: 0, lbmp: 60}, {day: -7..-1, hour: 1, lbmp: 60}, {day: 2021-11-07, hour: [1, 2], lbmp: [10, 40]}]
    bids: [{hour: 23, min_gen_mw: 10, min_run_hours: 3, start_up_cost: 1000}]
  expect:
    # Hour 1 falls short by (60 − 25) ÷ 7 = $5 on each of 10 MW.
    conduct_flags: {where: {component: start_up}, reference: [1050]}

- name: A run into a 25-hour day owes hour 1 twice
  section: 23.3.1.4.4.3.1
  day: 2023-11-04
  given:
    levels: {start_up: 1000, min_gen: 60}
    lbmps: [{day: -1, hour: 0, lbmp: [60, 50, 0]}]
    bids: [{hour: 23, min_gen_mw: 10, min_run_hours: 4, start_up_cost: 1000}]
  expect:
    conduct_flags: {where: {component: start_up}, reference: [1200]}

- name: The corrected late-day level rests on the corrected levels of the seven days
  section: 23.3.1.4.4.3.2
  given:
    agreed_levels: [{generator_id: [G, G, G], component: [start_up, min_gen, min_gen], value: [1000, 50, 80], version: [1, 1, 2]}]
    lbmps: [{day: -7..-1, hour: 0, lbmp: 40}]
    bids: [{hour: 23, min_gen_mw: 10, min_run_hours: 2, start_up_cost: 1000}]
  expect:
    conduct_flags:
      - {where: {component: start_up}, reference: [1100]}
      - {where: {component: start_up, basis: corrected}, reference: [1400]}
