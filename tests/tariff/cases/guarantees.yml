- name: A run that starts an hour earlier in real time has one start, and a second run has its own
  section: 23.3.2.1.2
  given:
    generators: [{generator_id: [G, H]}]
    bids:
      - {generator_id: [G, H], hour: 12..15, price: 30, start_up_cost: 20000, scheduled: 100, lbmp: 30}
      - {generator_id: [G, H], hour: 11, price: 30, start_up_cost: 20000, lbmp: 30}
      - {generator_id: [G, H], market: RT, hour: 11..15, price: 30, start_up_cost: 20000, scheduled: 100, lbmp: 30}
      - {generator_id: [G, H], market: RT, hour: 10, price: 30, lbmp: 30}
      - {generator_id: H, market: RT, hour: 3, price: 30, start_up_cost: 700, scheduled: 100, started: true, lbmp: 30}
  expect:
    settlements: {guarantee_as_offered: [20000, 0, 20000, 700]}

- name: A day-ahead start before midnight that real time makes after it is still one start
  section: 23.3.2.1.2
  given:
    bids:
      - {day: -1, hour: 23, price: 30, start_up_cost: 900, scheduled: 100, started: true}
      - {hour: 0..1, price: 30, start_up_cost: 900, scheduled: 100, lbmp: 30}
      - {market: RT, hour: 0, price: 30, start_up_cost: 900, scheduled: 100, started: [true, false], lbmp: 30}
  expect:
    settlements: {guarantee_as_offered: [0, 0]}

- name: Real time guarantees only what was delivered, and a start only if its run gave output
  section: 23.3.2.1.2
  given:
    generators: [{generator_id: [G, H]}]
    bids:
      - &run {market: RT, min_gen_mw: 20, min_gen_cost: 1800, price: 90, start_up_cost: 20000, scheduled: 100, lbmp: 40,
              started: [true, null], actual: 0}
      - {<<: *run, generator_id: H, actual: [0, 60]}
  expect:
    # H: 20,000 + 1,800 + 40 × 90 − 60 × 40
    settlements: {guarantee_as_offered: [0, 23000]}

- name: Pumps and batteries that buy at or below their bids have no loss
  section: 23.3.2.1.2
  given:
    generators: [{generator_id: [G, H, K, L]}]
    bids:
      - {generator_id: G, upper_limit_mw: 0, min_gen_mw: -300, min_gen_cost: -12000, scheduled: -300, lbmp: 30}
      - &pump {generator_id: H, upper_limit_mw: 0, min_gen_mw: -310, min_gen_cost: -9920, curve: [[0, 250]], scheduled: -310}
      - {generator_id: K, curve: [[0, 40], [100, 60]], scheduled: -100}
      - {generator_id: L, min_gen_mw: -100, min_gen_cost: 0, curve: [[0, 40], [100, 60]], scheduled: -100}
      - {<<: *pump, market: RT, scheduled: 0, lbmp: 35}
  expect:
    settlements: [{where: {market: DA}, guarantee_as_offered: [0, 0, 0, 0]}, {where: {generator_id: H, market: RT}, guarantee_as_offered: [0], energy_payment: 10850}]

- name: Those made to buy above their bids are made whole
  section: 23.3.2.1.2
  given:
    generators: [{generator_id: [G, H]}]
    bids:
      - {generator_id: G, upper_limit_mw: 0, min_gen_mw: -300, min_gen_cost: -12000, scheduled: -300, lbmp: 50}
      - {generator_id: H, min_gen_mw: -100, curve: [[-60, 30], [0, 40], [100, 60]], scheduled: -80}
  expect:
    # 300 × 50 − 12,000, and 80 × 50 − (20 × 30 + 60 × 40)
    settlements: {guarantee_as_offered: [3000, 1000]}

- name: MW scheduled beyond the curve are valued at the LBMP
  section: 23.3.2.1.2
  given: {bids: [{curve: [[50, 24]], scheduled: 100, lbmp: 20}]}
  expect:
    settlements: {guarantee_as_offered: [200]}

- name: A self-committed fixed bid's curve is exempt, and its day earns nothing though the schedule does not say who committed it
  section: 23.3.2.1.2
  given:
    levels: {incremental: 20}
    bids:
      - {hour: 10, price: 900, schedule_type: self_fixed, self_commit_mw: 50, scheduled: 50, lbmp: 10}
      - {hour: 11, price: 40, scheduled: 50, lbmp: 10}
  expect:
    conduct_flags: {outcome: [exempt, passed]}
    settlements: {guarantee_as_offered: [0]}

- name: The area's threshold holds for a Market Party's generators in the area alone
  section: 23.3.2.1.2
  given:
    generators: [{generator_id: [G, H], constrained_area: [null, A]}]
    agreed_levels: [{generator_id: [G, H, H], component: [incremental, incremental, min_down_hours], value: [200, 30, 2]}]
    bids: [{price: 320, scheduled: 100, lbmp: 40}, {generator_id: H, price: 30, min_down_hours: 9, scheduled: 100}]
  expect:
    # Upstate rises 75%, from $16,000.
    impact_results: {where: {test: guarantee}, scope: [constrained_area, rest_of_state], failed: false}
    settlements: {guarantee_mitigated: [28000, 0]}

- name: A large guarantee upstate does not hide a rise in the area
  section: 23.3.2.1.2
  given:
    generators: [{generator_id: [G, H], constrained_area: [null, A]}]
    agreed_levels: [{generator_id: [G, H], component: incremental, value: [900, 50]}]
    bids: [{generator_id: [G, H], price: [900, 160], scheduled: 100, lbmp: 40}]
  expect:
    settlements: {guarantee_mitigated: [86000, 1000]}

- name: A minimum generation cost for no MW is tested over the reference MW, and mitigated to what they would cost
  section: 23.3.1.2.1.1
  given:
    levels: {min_gen: 30, min_gen_mw: 40, incremental: 20}
    bids: [{min_gen_mw: 0, min_gen_cost: 20000, price: 20, scheduled: 40, lbmp: 20}]
  expect:
    conduct_flags: {where: {component: min_gen}, bid: [500], outcome: failed}
    settlements: {guarantee_as_offered: [20000], guarantee_mitigated: 1200}

- name: A start that the schedule does not mark is guaranteed, and its bid mitigated
  section: 23.3.2.1.2
  given:
    levels: {start_up: 1000, incremental: 30}
    bids: [{price: 30, start_up_cost: 90000, scheduled: [0, 100, 100, 100, 100], lbmp: 60}]
  expect:
    settlements: {guarantee_as_offered: [78000], guarantee_mitigated: 0}
    mitigated_bids: {hour: [11]}

- name: Under a default minimum run time, the hours after it count only if together they gain
  section: 23.3.2.1.2
  given:
    generators: [{generator_id: [G, H], party_id: [P, Q], zone: [Z, Y]}]
    levels: {min_run_hours: 2, min_gen: 50, min_gen_mw: 100}
    lbmps: [{lbmp: [30, 30, 10, 10, 10, 60]}, {location: Y, lbmp: [20, 20, 60, 45, 60, 45]}]
    bids: [{generator_id: [G, H], hour: 10..15, min_gen_mw: 100, min_gen_cost: 5000, min_run_hours: 6, scheduled: 100}]
  expect:
    settlements: {guarantee_as_offered: [15000, 5000], guarantee_mitigated: [4000, 5000]}

- name: A self-committed fixed bid's day earns no guarantee even at a schedule of zero
  section: 23.3.2.1.2
  given:
    bids: [{schedule_type: self_fixed, self_commit_mw: 0, price: 30, lbmp: 30}]
    ancillary_bids: [{product: spin_10, price: 75}]
    ancillary_schedules: [{product: spin_10, scheduled_mw: 5}]
    ancillary_prices: [{product: spin_10, price: 5}]
  expect:
    settlements: {guarantee_as_offered: [0]}
