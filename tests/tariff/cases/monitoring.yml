# Measures for a monitor. They are ours, not the tariff's.
- name: A failing bid is standing if one within a tenth of it was made on half of the earlier days
  section: 23.3.1.2
  pins: [standing_day_share, standing_price_tolerance]
  given:
    generators: [{generator_id: [G, H, K]}]
    levels: {incremental: 20}
    bids:
      - {generator_id: [G, H, K], day: -70..-1, price: 20}
      - {generator_id: [G, K], day: -70..-36, price: [450, 449.99]}
      - {generator_id: H, day: -70..-37, price: 500}
      - {generator_id: H, day: -69..-1, hour: 11, price: 20}
      - {generator_id: H, day: -70, price: 20, hour: 11}
      - {generator_id: [G, H, K], price: 500}
      - {generator_id: G, hour: 11, price: 30}
  expect:
    conduct_flags: {failed: [true, false, true, true], is_standing: [true, false, false, false]}
    bid_outcomes: {is_standing: [true, false, false, false]}

- name: A dear top step that moves with the day's capability is standing, and its price on the whole curve is not
  section: 23.3.1.2
  given:
    generators: [{generator_id: [G, H]}]
    levels: {incremental: 20}
    bids:
      - {generator_id: [G, H], day: -3..-1, curve: [[90, 20], [100, 500]]}
      - {upper_limit_mw: 80, curve: [[72, 20], [80, 500]]}
      - {generator_id: H, upper_limit_mw: 80, price: 500}
  expect:
    bid_outcomes: {outcome: failed, is_standing: [true, false]}

- name: The output gap is the unscheduled MW that are in merit at the threshold, or at a quarter above the level
  section: 23.3.1.2
  pins: [output_gap_low_ratio]
  given:
    levels: {incremental: 40}
    loads: [{hour: 10..14, load_mw: 1000}]
    bids: [{curve: [[30, 40], [100, 900]], scheduled: 30, lbmp: [140, 139.99, 50, 49.99]}, {hour: 14, price: 900}]
  expect:
    output_gaps: {gap_mw: [70, 0, 0, 0, null], low_threshold_gap_mw: [70, 70, 70, 0, null], share_of_load: [0.07, 0, 0, 0, null]}

- name: A generator that is off has a gap only if the hour would pay for its minimum generation too, and none on outage
  section: 23.3.1.2
  given:
    levels: {incremental: 20, min_gen: 100}
    outages: [{kind: forced, start: 12, end: 13}]
    bids: [{min_gen_mw: 50, min_gen_cost: 45000, price: 900, lbmp: [140, 139.99, 140]}]
  expect:
    output_gaps: {gap_mw: [100, 0, 0]}

- name: A study's cost to load is each zone's change in price times its load
  section: 23.3.2.2
  given:
    levels: {incremental: 20}
    loads: [{zone: Z, load_mw: 1000}, {zone: Y, load_mw: 300}, {zone: X, load_mw: 5000}]
    bids: [{hour: 10..11, price: 500, scheduled: 100, lbmp: 500}]
    impact_studies: [{offered: [500, 500], reference: 30}, {location: Y, offered: 40, reference: 42}]
  expect:
    price_effects: {cost_to_load: [469400, null], party_id: P, model_error: [null, null], lacks: [null, no loads]}
