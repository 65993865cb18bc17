# Where a case gives a few of the year's prices, `few_prices` lets the formula do with them.
- name: An average price of $37.98 and 187 constrained hours give $35.58
  section: 23.3.1.2.2.1
  pins: [area_price_share, area_hours_per_year]
  given:
    parameters: &few_prices {area_least_price_share: 0}
    generators: &in_area [{constrained_area: A}]
    levels: {incremental: 40}
    lbmps: [{day: -40, market: RT, lbmp: [30, 45.96]}]
    constraints: [{day: -60, market: RT, minutes: 11220}, {market: RT, minutes: 120}]
    bids: [{market: RT, price: [75.58, 75.59, 75.59]}]
  expect:
    conduct_flags: {threshold: [75.58, 75.58, 140], failed: [false, true, false], section: [23.3.1.2.2.1, 23.3.1.2.2.1, 23.3.1.2.1.1]}

- name: The formula takes the twelve whole months before the day's month, and fractions of hours
  section: 23.3.1.2.2.1
  day: 2010-06-16
  pins: [area_history_months]
  given:
    parameters: *few_prices
    generators: *in_area
    lbmps: [{day: [2009-05-31, 2009-06-01, 2010-05-31, 2010-06-01], market: RT, lbmp: [900, 20, 30, 900]}]
    constraints:
      - {day: [2009-05-31, 2009-06-01, 2010-05-31, 2010-06-01], market: RT, minutes: [60, 5985, 45, 60]}
      - {day: 2010-01-05, market: RT, shadow_price: 0}
      - {day: 2009-06-02, market: RT, minutes: 30}
  expect:
    # The half hour on 2 June lies within the long interval. 0.02 × 25 × 8760 ÷ 100.5 = 43.582…
    area_limits: {constrained_hours: 100.5, average_price: 25, threshold: 43.58}

- name: The average price is adjusted for fuel, and both terms by determination
  section: 23.3.1.2.2.1
  given:
    parameters: *few_prices
    generators: [{constrained_area: A, fuel: gas}]
    fuel_prices: [{date: [-40, 0], price: [3, 4]}]
    lbmps: [{day: -40, market: RT, lbmp: 30}]
    constraints: [{day: -60, market: RT, minutes: 6000}]
    determinations: [{action: [adjust_constrained_hours, adjust_average_price], market: RT, location: A, value: [75.2, 1]}]
  expect:
    # (30 × 1.3 + 1) × 175.2 ÷ 175.2
    area_limits: {average_price: 40, threshold: 40}

- name: With no constrained hours in the year the formula does not apply
  section: 23.3.1.2.2
  given:
    {parameters: *few_prices, generators: *in_area, levels: {incremental: 20}, lbmps: [{day: -40, lbmp: 30}],
     constraints: [{}], bids: [{price: 80}]}
  expect:
    conduct_flags: {threshold: [80], section: 23.3.1.2.1.1}

- name: A constrained hour with no average price for the formula is untestable
  section: 23.3.1.2.2
  given: {generators: *in_area, levels: {incremental: 20}, constraints: [{day: [-60, 0]}], bids: [{price: 80}]}
  expect:
    conduct_flags: {outcome: [untestable], reason: no average price for the area}

- name: A posted threshold replaces the formula, and the $25 exemption does not apply to it
  section: 23.3.1.2.2
  given:
    generators: *in_area
    levels: {incremental: 10}
    area_thresholds: [{valid_from: -9, threshold: 99}, {valid_from: 0, threshold: 5}, {valid_from: 1, threshold: 99}]
    lbmps: [{day: -40, lbmp: 30}]
    constraints: [{day: -60}, {minutes: 120}]
    bids: [{price: [15, 15.01, 15.01]}]
  expect:
    conduct_flags: {outcome: [passed, failed, exempt]}

- name: Day-ahead takes the formula alone, and real time the lower of it and the general threshold
  section: 23.3.1.2.2.3
  given:
    generators: *in_area
    levels: {incremental: 20}
    area_thresholds: [{threshold: 200}, {market: RT, threshold: 200}]
    constraints: [{}, {market: RT, start: 10.9, minutes: 5}]
    bids: [{price: 220}, {price: 80.01, market: RT}]
  expect:
    conduct_flags: {threshold: [220, 80], failed: [false, true], section: [23.3.1.2.2.3, 23.3.1.2.1.1]}

- name: In-City, the real-time threshold also holds in a Storm Watch, out of merit and under an SRE
  section: 23.3.1.2.2.2
  given:
    generators: [{generator_id: G, constrained_area: A, in_city: true}, {generator_id: H, constrained_area: A}]
    levels: {incremental: 20}
    area_thresholds: [{market: RT, threshold: 10}]
    constraints: [{market: RT, shadow_price: 0, storm_watch: true}]
    bids:
      - {generator_id: G, market: RT, price: 31, commitment: [economic, oom, sre, economic]}
      - {generator_id: H, market: RT, price: 31, commitment: [economic, oom]}
  expect:
    conduct_flags: {failed: [true, true, true, false, false, false]}

- name: Storm Watch minutes are Constrained Hours for the In-City area alone
  section: 23.3.1.2.2.1
  given:
    generators: [{generator_id: G, constrained_area: A, zone: N.Y.C.}, {generator_id: H, constrained_area: B}]
    constraints:
      - {area: A, day: [-60, -59], market: RT, shadow_price: [1, 0], storm_watch: true}
      - {area: B, day: [-60, -59], market: RT, shadow_price: [1, 0], storm_watch: true}
  expect:
    area_limits: {where: {is_corrected: false}, constrained_hours: [2, 1]}

- name: A start-up bid may rise 50 percent while the area is constrained
  section: 23.3.1.2.2.4
  pins: [area_start_up_increase_ratio]
  given:
    generators: *in_area
    levels: {start_up: 1000}
    constraints: [{minutes: 120}]
    bids: [{start_up_cost: [1500, 1500.01, 1500.01]}]
  expect:
    conduct_flags: {failed: [false, true, false], section: [23.3.1.2.2.4, 23.3.1.2.2.4, 23.3.1.2.1.3]}

- name: Reserves and parameters keep the general thresholds in a Constrained Area
  section: 23.3.1.2.2.5
  given:
    generators: *in_area
    levels: {spin_10: 4, min_down_hours: 4}
    area_thresholds: [{threshold: 1}]
    constraints: [{}]
    bids: [{min_down_hours: 7}]
    ancillary_bids: [{product: spin_10, price: 16}]
  expect:
    conduct_flags: {component: [min_down_hours, spin_10, time_total], threshold: [7, 16, 10], failed: false}

- name: A day-ahead start before the constraint takes the 50 percent too, and a real-time one does not
  section: 23.3.1.2.2.4
  given:
    generators: *in_area
    levels: {start_up: 20000}
    constraints: [{start: 12}, {market: RT, start: 12}]
    bids: [{hour: 11..13, start_up_cost: 59000}, {market: RT, hour: 11..12, start_up_cost: 59000}]
  expect:
    conduct_flags: {threshold: [30000, 30000, 60000, 60000, 30000]}
