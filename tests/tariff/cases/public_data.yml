# Generator U has no generators row. These are our readings, not the tariff's.
- name: The NYCA price is the mean of the 11 zones, weighted by load where it is known, and missing if a zone is
  section: public data
  given:
    lbmps:
      - {hour: 10..11, day: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], lbmp: [20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 50, 999],
         location: [WEST, GENESE, CENTRL, NORTH, MHK VL, CAPITL, HUD VL, MILLWD, DUNWOD, LONGIL, N.Y.C., PJM]}
      - {hour: 12, location: WEST, lbmp: 20}
    loads:
      - {day: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0], load_mw: [100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 500],
         zone: [WEST, GENESE, CENTRL, NORTH, MHK VL, CAPITL, HUD VL, MILLWD, DUNWOD, LONGIL, N.Y.C.]}
  expect:
    posted_prices: {where: {location: NYCA}, lbmp: [30, 22.73], is_inferred: true}

- name: An ISO-committed unit runs to its last step at or below the price, if revenue then covers its cost
  section: public data
  given:
    lbmps: [{location: NYCA, lbmp: [30, 29.99, 19, 19]}]
    bids:
      - {generator_id: U, scheduled: unknown, min_gen_mw: 10, min_gen_cost: [700, 700, 190, 190.01, 0], curve: [[50, 20], [80, 30], [100, 40]]}
  expect:
    inferred_schedules: {scheduled_mw: [80, 0, 10, 0, null]}
    generator_days: {where: {generator_id: U}, party_id: U, zone: NYCA, fuel_share: 0, is_inferred: true}
    bid_outcomes: {is_inferred: true}

- name: A pump runs only while the price is within what its minimum generation bid will pay
  section: public data
  given:
    lbmps: [{location: NYCA, lbmp: [22, 22.01, 22.01]}]
    bids:
      - {generator_id: U, scheduled: unknown, min_gen_mw: -300, min_gen_cost: [-6600, -6600, 0], curve: [[0, 250]]}
  expect:
    inferred_schedules: {scheduled_mw: [-300, 0, -300]}

- name: A self-committed unit takes its own MW, or if flexible its economic MW where that is more
  section: public data
  given:
    lbmps: [{location: NYCA, hour: 10..12, lbmp: 30}]
    bids:
      - {generator_id: U, scheduled: unknown, min_gen_mw: 10, min_gen_cost: 9000, curve: [[50, 20], [100, 40]],
         schedule_type: [self_flexible, self_flexible, self_fixed], self_commit_mw: [30, 70, 30]}
  expect:
    inferred_schedules: {scheduled_mw: [50, 70, 30], commitment: self}
    settlements: {guarantee_as_offered: [0], is_inferred: true}
