# What a generator did. These are our readings of facts that the tariff takes as given.
- name: Offered MW end at the lowest of the limit, the curve and a fixed schedule, and the rest is withheld
  section: 23.3.1.1.2
  given:
    outages: [{kind: none}]
    bids:
      - {hour: 10, upper_limit_mw: 20, price: 10, scheduled: 20}
      - {hour: 11, curve: [[20, 10]], scheduled: 20}
      - {hour: 12, price: 10, schedule_type: self_fixed, self_commit_mw: 20, scheduled: 20}
      - {hour: 13, min_gen_mw: 20, scheduled: 20}
      - {hour: 14, curve: [[10, 10]], schedule_type: self_flexible, self_commit_mw: 20, scheduled: 20}
  expect:
    generator_hours: {where: {has_bid: true}, offered_mw: 20, self_scheduled_mw: [0, 0, 20, 0, 20], committed_by: [iso, iso, self, iso, self]}
    physical_withholding: {where: {offered_mw: 20}, withheld_mw: [80, 80, 80, 80, 80], outcome: failed}

- name: Excused MW are the most that were out at one moment, so an outage that follows another is not added to it
  section: 23.3.1.1.2
  given:
    generators: [{capability_mw: 300}]
    outages:
      - {kind: forced, start: -40, end: 12.5, mw: 100}
      - {kind: scheduled, start: 12.5, end: null, mw: 100}
      - {kind: forced, start: 14.25, end: 14.5, mw: 50}
    bids: [{hour: 12..14, price: 10, scheduled: 100, lbmp: 300}]
    impact_studies: [{study: physical, hour: 12..13, offered: 300, reference: 40}]
  expect:
    physical_withholding: {where: {offered_mw: 100}, excused_mw: [100, 100, 150], withheld_mw: [100, 100, 50]}
    penalties: {amount: [60000]}

- name: A dear bid left on file during a forced outage withholds only the MW that the outage left
  section: 23.3.1.1.2
  given:
    levels: {incremental: 30}
    outages: [{kind: forced, start: 0, end: 11}, {kind: forced, start: 11, end: 12, mw: 60}, {kind: scheduled, start: 12, end: 24}]
    bids: [{hour: 10..11, price: 200, lbmp: 300}]
    impact_studies: [{study: physical, offered: 300, reference: 150}]
  expect:
    physical_withholding: {where: {offered_mw: 100}, withheld_mw: [0, 40]}
    penalties: {rows: 0}

- name: With no real-time bid, delivered MW are not withheld, nor is a slow generator that was offered day-ahead
  section: 23.3.1.1.2
  given:
    generators: [{generator_id: [G, H, K, L, X], party_id: [P, Q, R, S, T]}]
    outages: [{kind: none}]
    bids:
      - {generator_id: [G, H, K, L], price: 10, scheduled: [100, 0, 0, 50], start_up_hours: [null, 12, 0.5, null]}
      - {generator_id: X, market: RT, price: 10}
    schedules: [{market: RT, scheduled_mw: 70, actual_mw: 100}]
  expect:
    physical_withholding:
      where: {market: RT, hour: 10}
      withheld_mw: [0, 0, 100, null, 0]
      outcome: [passed, exempt, failed, untestable, passed]

- name: A pump withholds nothing in an hour in which it bids to pump
  section: 23.3.1.1.2
  given:
    outages: [{kind: none}]
    bids: [{upper_limit_mw: 0, min_gen_mw: -100, min_gen_cost: -3000, scheduled: -100, lbmp: 20}]
  expect:
    generator_hours: {where: {hour: 10}, withdrawn_mw: [100], offered_mw: 0}
    physical_withholding: {where: {hour: 10}, outcome: [exempt], withheld_mw: 0}

- name: A start is as the schedule says, else follows an hour at zero, and a run has one
  section: 23.3.1.4.4.1
  given:
    bids:
      - {hour: 1, scheduled: [50, 0, 50, 50, 0, 50, 0, 50, 50], started: [null, null, null, null, null, false, null, true, true]}
      - {hour: 14, scheduled: unknown}
      - {hour: 15, scheduled: 50}
  expect:
    generator_hours: {where: {started: true}, hour: [3, 8, 15], down_hours: [1, 1, 5]}

- name: Down time is sought 31 days back, and a longer one takes the curve's last point
  section: 23.3.1.4.4.1
  pins: [down_time_days]
  day: 2026-07-15
  given:
    generators: [{generator_id: [G, H]}]
    commitment_data: [{generator_id: [G, H], down_hours_1: 0, start_up_cost_1: 0, down_hours_2: 1000, start_up_cost_2: 1000}]
    bids: [{generator_id: [G, H], day: [-31, -32], hour: 9, scheduled: 10}, {generator_id: [G, H]}]
  expect:
    conduct_flags: {where: {component: start_up}, bid: [744, 1000]}

- name: A start-up curve is read over its whole length, past 48 hours too
  section: 23.3.1.4.4.1
  given:
    generators: [{generator_id: [G, H]}]
    commitment_data:
      - {generator_id: [G, H], down_hours_1: 8, start_up_cost_1: 2000, down_hours_2: 48, start_up_cost_2: 9000,
         down_hours_3: 168, start_up_cost_3: 45000}
    bids: [{generator_id: [G, H], day: -2, hour: [10, 7], scheduled: 10}, {generator_id: [G, H]}]
  expect:
    conduct_flags: {where: {component: start_up}, bid: [8825, 9600]}
