- name: Of ten hours dispatched the lowest three count, on any day of the week and at any hour
  section: 23.3.1.4.1.2
  given:
    bids:
      - {day: -3, hour: 0, price: 5, scheduled: 50, lbmp: [20, 22, 27, 40, 41, 42, 43, 44, 45, 46]}
      - {day: -3, hour: 12, price: 5, scheduled: 0, lbmp: 16}
      - {price: 40, min_gen_mw: 10, min_gen_cost: 100}
  expect:
    reference_levels: {component: [incremental, min_gen], value: 23.00, method: lbmp_based}

- name: Of a hundred hours the lowest 25 count
  section: 23.3.1.4.1.2
  pins: [lowest_priced_share]
  given:
    # (24 × 20 + 45) ÷ 25 = 21
    bids:
      - {day: -6, hour: 0..23, price: 5, scheduled: 50, lbmp: 20}
      - {day: -5..-3, hour: 0..23, price: 5, scheduled: 50, lbmp: 90}
      - {day: -2, hour: 0..3, price: 5, scheduled: 50, lbmp: 45}
      - {price: 40}
  expect:
    reference_levels: {where: {component: incremental}, value: [21.00]}

- name: LBMPs are ranked as posted, the earlier first in a tie, and then adjusted for fuel
  section: 23.3.1.4.1.2
  given:
    generators: [{fuel: gas, fuel_share: 1}]
    fuel_prices: [{date: [-4, -3, 0], price: [2, 4, 4]}]
    # The lowest three are 20 and 30 at $2 gas, doubled, and 20 at $4 gas: (40 + 60 + 20) ÷ 3.
    bids:
      - {day: -4, hour: 0, price: 5, scheduled: 50, lbmp: [20, 30]}
      - {day: -3, hour: 0, price: 5, scheduled: 50, lbmp: [20, 30, 31, 32, 33, 34, 35, 36]}
      - {price: 40}
  expect:
    reference_levels: {where: {component: incremental}, value: [40.00]}

- name: LBMPs below $15, SRE and out-of-merit hours, a carried-over run and excluded hours are left out; DARU is not
  section: 23.3.1.4.1.2
  pins: [lowest_eligible_lbmp_usd]
  given:
    determinations: [{action: exclude_lbmps, from_day: -3, day: -3, hour: 5}]
    bids:
      - {day: -4, hour: 23, min_run_hours: 2, scheduled: 50, started: true, lbmp: 50}
      - {day: -3, hour: 0, scheduled: 50, lbmp: [16, 14.99, 16, 16, 15, 16, 21, 30],
         commitment: [economic, economic, sre, oom, economic, economic, daru, economic]}
      - {day: -3, hour: 8..13, scheduled: 50, lbmp: 50}
      - {price: 40}
  expect:
    reference_levels: {where: {component: incremental}, value: [22.00]}

- name: A generator's LBMP is that of its PTID, else of its zone
  section: 23.3.1.4.1.2
  given:
    generators: [{generator_id: G, ptid: B1}, {generator_id: H, ptid: B2}]
    lbmps: [{location: B1, day: -3, hour: 0..9, lbmp: 33}]
    bids: [{generator_id: [G, H], day: -3, hour: 0..9, scheduled: 50, lbmp: 21}, {generator_id: [G, H], price: 40}]
  expect:
    reference_levels: {where: {component: incremental}, value: [33, 21]}

- name: The cost-based level is heat rate times fuel, plus emissions times allowances, plus variable costs
  section: 23.3.1.4.1.3
  given:
    generators: [{fuel: gas}]
    fuel_prices: [{price: 3.333}]
    cost_data: [{heat_rate: 7.5, vom: 2, emissions_rate: 0.45, allowance_price: 6.15, min_gen_heat_rate: 10}]
    bids: [{price: 40}]
  expect:
    # 24.9975 + 2.7675 + 2 = 29.765, and 33.33 + 2.7675 + 2 = 38.0975
    reference_levels: {component: [incremental, min_gen], value: [29.77, 38.10], method: cost_based}

- name: Costs count for the closes after the day on which they were agreed
  section: 23.3.1.4.1.3
  given:
    cost_data: [{agreed_on: -30, heat_rate: 0, vom: 10}, {agreed_on: -1, heat_rate: 0, vom: 20}, {agreed_on: 0, heat_rate: 0, vom: 30}]
    # Real time closes 75 minutes ahead, so hour 2 is the first to close after midnight.
    bids: [{price: 40}, {price: 40, market: RT, hour: [1, 2]}]
  expect:
    conduct_flags: [{market: [DA, RT, RT], reference: [10, 10, 20]}, {where: {basis: corrected}, rows: 0}]

- name: A change of costs that is reported moves the level, and a fuel price below the index need not be reported
  section: 23.3.1.4.8
  given:
    generators: [{fuel: gas}]
    fuel_prices: [{price: 4}]
    fuel_costs: [{price: 2}]
    cost_data: [{agreed_on: -30, heat_rate: 8}, {agreed_on: -2, heat_rate: 10}]
    bids: [{price: 40}]
  expect:
    reference_levels: [{value: 40.00}, {where: {basis: fuel_test}, rows: 0}]

- name: The methods are taken in the tariff's order
  section: 23.3.1.4.2
  given:
    generators:
      - {generator_id: G1, similar_group: S}
      - {generator_id: G2, similar_group: S}
      - {generator_id: G3, similar_group: S}
      - {generator_id: G4, similar_group: S}
      - {generator_id: G5, similar_group: S}
      - {generator_id: G6}
    agreed_levels:
      - {generator_id: [G1, G2, G3], component: incremental, value: 50}
      - {generator_id: [G1, G2, G3, G4], component: incremental, method: iso_estimate, value: 60}
    bids:
      - {generator_id: G1, day: -1, hour: 6..15, price: 30, scheduled: 100, lbmp: 25}
      - {generator_id: G2, day: -1, hour: 6..15, price: 10, scheduled: 100}
      - {generator_id: [G1, G2, G3, G4, G5, G6], price: 40}
  expect:
    reference_levels:
      where: {component: incremental}
      value: [30, 25, 50, 60, 30]
      method: [bid_based, lbmp_based, cost_based, iso_estimate, similar_units]
    conduct_flags: {where: {generator_id: G6}, outcome: untestable, reason: no reference level, reference: null, failed: false}

- name: The ISO's estimate serves for a physical parameter
  section: 23.3.1.4.2.1
  given:
    agreed_levels: [{component: min_run_hours, method: iso_estimate, value: 4}]
    bids: [{min_run_hours: 4}]
  expect:
    reference_levels: {value: [4], method: iso_estimate}

- name: Similar units' levels are averaged, each unit counting once
  section: 23.3.1.4.2.2
  given:
    generators: [{generator_id: [G, H, K], similar_group: S}]
    bids:
      - {generator_id: H, day: -1, hour: 6..15, curve: [[10, 20], [20, 40]], scheduled: 20}
      - {generator_id: K, day: -1, hour: 6..21, price: 45, scheduled: 100}
      - {generator_id: [G, H, K], price: 40}
  expect:
    reference_levels: {where: {generator_id: G}, value: [37.50]}

- name: New Capacity takes the mean peak LBMP of the twelve months before it began, where that is higher
  section: 23.3.1.4.3
  day: 2013-06-12
  pins: [new_capacity_history_months, peak_first_hour, peak_last_hour]
  given:
    generators: [{generator_id: [G, H]}]
    agreed_levels: [{generator_id: [G, H], component: incremental, value: [30, 70]}]
    new_capacity: [{generator_id: [G, H], commenced_on: 2012-06-14}]
    lbmps:
      - {day: 2011-06-13, hour: 12, lbmp: 900}
      - {day: 2011-06-14, hour: [6, 7, 22, 23], lbmp: [900, 40, 50, 900]}
      - {day: 2012-06-09, hour: 12, lbmp: 900}
      - {day: [2012-06-13, 2012-06-14], hour: 12, lbmp: [90, 900]}
    bids: [{generator_id: [G, H], price: 40}]
  expect:
    reference_levels: {value: [60, 70], method: [new_capacity, cost_based]}

- name: The floor lasts three years to the day
  section: 23.3.1.4.3
  day: 2014-06-11
  pins: [new_capacity_months]
  given:
    generators: [{generator_id: [G, H]}]
    agreed_levels: [{generator_id: [G, H], component: incremental, value: 30}]
    new_capacity: [{generator_id: [G, H], commenced_on: [2011-06-12, 2011-06-11], peak_lbmp: 60}]
    bids: [{generator_id: [G, H], price: 40}]
  expect:
    reference_levels: {value: [60, 30]}

- name: The floor holds for net additions only
  section: 23.3.1.4.3
  given:
    levels: {incremental: 30}
    new_capacity: [{commenced_on: -100, peak_lbmp: 60, net_addition_mw: 20}]
    bids: [{price: 40}]
  expect:
    reference_levels: {to_mw: [80, 100], value: [30, 60]}
