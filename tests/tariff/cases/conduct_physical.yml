# A $10 bid is exempt, so no MW are priced out of the market.
# Generator X bids in full, so that its party's limbs are out of reach where a case is about one generator's.
- name: A generator may withhold 10 percent of its capability
  section: 23.3.1.1.1.1
  pins: [withholding_generator_share]
  given:
    generators: [{capability_mw: 200}, &large {generator_id: X, capability_mw: 9000}]
    outages: &no_outage [{kind: none}]
    bids: [{price: 10, upper_limit_mw: [180, 179.9]}, &full {generator_id: X, hour: 10..12, price: 10, upper_limit_mw: 9000}]
  expect:
    physical_withholding: [{where: {generator_id: G, hour: 10}, outcome: passed}, {where: {generator_id: G, hour: 11}, outcome: failed}]

- name: A large generator may withhold 100 MW
  section: 23.3.1.1.1.1
  pins: [withholding_generator_mw]
  given:
    generators: [{capability_mw: 1500}, *large]
    outages: *no_outage
    bids: [{price: 10, upper_limit_mw: [1400, 1399.9]}, *full]
  expect:
    physical_withholding: [{where: {generator_id: G, hour: 10}, failed: false}, {where: {generator_id: G, hour: 11}, failed: true}]

- name: It may withhold 50 MW while its area is constrained
  section: 23.3.1.1.1.1
  pins: [constrained_withholding_generator_mw]
  given:
    generators: [{capability_mw: 1500, constrained_area: A}, *large]
    outages: *no_outage
    constraints: [{minutes: 120}]
    bids: [{price: 10, upper_limit_mw: [1450, 1449.9, 1449.9]}, *full]
  expect:
    physical_withholding:
      - {where: {generator_id: G, hour: 10}, failed: false}
      - {where: {generator_id: G, hour: 11}, failed: true}
      - {where: {generator_id: G, hour: 12}, failed: false}

- name: A Market Party and its affiliates may withhold 5 percent of their capability
  section: 23.3.1.1.1
  pins: [withholding_party_share]
  given:
    generators: [{generator_id: [G, H, K], party_id: [P, Q, R], capability_mw: 500}]
    parties: [{party_id: P, affiliate_group: F}, {party_id: Q, affiliate_group: F}]
    outages: *no_outage
    bids: [{generator_id: [G, K], hour: 10..11, price: 10, upper_limit_mw: 475}, {generator_id: H, price: 10, upper_limit_mw: [475, 474.9]}]
  expect:
    physical_withholding: [{where: {hour: 10}, failed: false}, {where: {hour: 11}, failed: [true, true, false]}]

- name: A large Market Party may withhold 200 MW
  section: 23.3.1.1.1.1
  pins: [withholding_party_mw]
  given:
    generators: [{generator_id: [G, H, K], capability_mw: 1000}, *large]
    outages: *no_outage
    bids: [{generator_id: [G, H], hour: 10..11, price: 10, upper_limit_mw: 930}, {generator_id: K, price: 10, upper_limit_mw: [940, 939.9]}, *full]
  expect:
    physical_withholding: [{where: {hour: 10}, failed: false}, {where: {hour: 11}, failed: [true, true, true, false]}]

- name: It may withhold 100 MW in a constrained area
  section: 23.3.1.1.1.1
  pins: [constrained_withholding_party_mw]
  given:
    generators: [{generator_id: [G, H, K], capability_mw: 1000, constrained_area: A}, *large]
    outages: *no_outage
    constraints: [{minutes: 120}]
    bids: [{generator_id: [G, H], hour: 10..11, price: 10, upper_limit_mw: 960}, {generator_id: K, price: 10, upper_limit_mw: [980, 979.9]}, *full]
  expect:
    physical_withholding: [{where: {hour: 10}, failed: false}, {where: {hour: 11}, failed: [true, true, true, false]}]

- name: Forced and scheduled outages and justified deratings are excused; an unjustified derating and an hour not bid are not
  section: 23.3.1.1.2
  given:
    outages:
      - {kind: forced, start: 10, end: 11, mw: 40}
      - {kind: scheduled, start: 11, end: 12}
      - {kind: derating, start: 12, end: 14, mw: 40}
    determinations: [{action: justify_derating, hour: 12}]
    bids: [{hour: 10..13, price: 10, upper_limit_mw: 60}]
  expect:
    physical_withholding:
      - {where: {offered_mw: 60}, withheld_mw: [0, 0, 0, 40]}
      - {where: {hour: 14}, withheld_mw: 100}

- name: MW that fail conduct and are not scheduled count as withheld
  section: 23.3.1.1.2
  given:
    levels: {incremental: 20, start_up: 100}
    bids:
      - {curve: [[60, 20], [100, 500]], scheduled: [60, 95, 60], mitigated: [false, false, true]}
      - {hour: 13, price: 20, start_up_cost: 9000}
  expect:
    physical_withholding: {where: {offered_mw: 100}, withheld_mw: [40, 5, 0, 100], failed: [true, false, false, true]}

- name: With no outage data for the day, capability that was not bid is untestable
  section: 23.3.1.1
  given: {bids: [{price: 10, upper_limit_mw: [50, 100]}]}
  expect:
    physical_withholding: [{where: {hour: 10}, outcome: untestable, withheld_mw: [null]}, {where: {hour: 11}, outcome: passed}]
    rule_coverage: {where: {rule: physical withholding}, ran: false, lacks: outages}

- name: Output may fall short of dispatch by 15 minutes of the response rate
  section: 23.3.1.1.1.2
  pins: [shortfall_response_minutes]
  given:
    generators: [{response_rate_mw_per_min: 2}]
    bids: [{market: RT, scheduled: 100, actual: [70, 69.9]}]
  expect:
    dispatch_deviations: {failed: [false, true], section: 23.3.1.1.1.2}

- name: It may fall short by 100 MW, or by 50 MW while the area is constrained
  section: 23.3.1.1.1.2
  pins: [shortfall_generator_mw, constrained_shortfall_generator_mw]
  given:
    generators: [{response_rate_mw_per_min: 20, capability_mw: 500, constrained_area: A}]
    constraints: [{market: RT, start: 12, minutes: 120}]
    bids: [{market: RT, scheduled: 300, actual: [200, 199.9, 250, 249.9]}]
  expect:
    dispatch_deviations: {failed: [false, true, false, true]}

- name: A Market Party may fall short by 200 MW, or by 100 MW in a constrained area
  section: 23.3.1.1.1.2
  pins: [shortfall_party_mw, constrained_shortfall_party_mw]
  given:
    generators: [{generator_id: [G, H, K], capability_mw: 500, constrained_area: A}]
    constraints: [{market: RT, start: 12, minutes: 120}]
    bids:
      - {generator_id: G, market: RT, scheduled: 300, actual: [240, 239.9, 280, 279.9]}
      - {generator_id: [H, K], hour: 10..11, market: RT, scheduled: 300, actual: 230}
      - {generator_id: [H, K], hour: 12..13, market: RT, scheduled: 300, actual: 260}
  expect:
    dispatch_deviations: {where: {generator_id: G}, failed: [false, true, false, true]}

- name: Intervals replace the hourly comparison, and a forced outage excuses the output that was lost
  section: 23.3.1.1.1.2
  given:
    generators: [{response_rate_mw_per_min: 1}]
    outages: [{kind: forced, start: 11, end: 12, mw: 50}]
    dispatch_intervals: [{start: 10, minutes: 30, dispatch_mw: 100, actual_mw: 100}, {start: 10.5, minutes: 30, dispatch_mw: 100, actual_mw: 80}]
    bids: [{market: RT, scheduled: 100, actual: [90, 50]}]
  expect:
    dispatch_deviations: {start: [10, 10.5, 11], failed: [false, true, false]}

- name: A transmission facility is withheld if it disobeys, adds to congestion and is on no outage
  section: 23.3.1.1.3
  given:
    transmission_operations:
      - {facility_id: T, followed_instructions: [false, true, false, false, false],
         caused_congestion: [true, true, false, true, null], outage: [null, null, null, forced, null]}
  expect:
    transmission_withholding: {outcome: [failed, passed, passed, exempt, untestable]}

- name: Energy scheduled below 20 percent of its level is uneconomic if it adds to congestion
  section: 23.3.1.3.1.1
  pins: [uneconomic_price_share]
  given:
    levels: {incremental: 50}
    bids: [{price: -10, scheduled: 50, lbmp: [10, 9.99, 9.99, 9.99], congestion: [5, 5, 0, null]}]
  expect:
    uneconomic_production: {outcome: [passed, failed, passed, untestable]}

- name: Output may exceed dispatch by 15 minutes of the response rate, or by more if it adds no congestion
  section: 23.3.1.3.1.2
  pins: [excess_response_minutes]
  given:
    generators: [{response_rate_mw_per_min: 2}]
    bids: [{market: RT, scheduled: 50, actual: [80, 80.1, 80.1, 80.1], lbmp: 5, congestion: [5, 5, 0, null]}]
  expect:
    dispatch_deviations: {outcome: [passed, failed, passed, untestable], section: 23.3.1.3.1.2}

- name: A generator may exceed dispatch by 100 MW, and a Market Party by 200 MW
  section: 23.3.1.3.1.2
  pins: [excess_generator_mw, excess_party_mw]
  given:
    generators: [{generator_id: [G, H, K], capability_mw: 500}]
    bids:
      - {generator_id: G, market: RT, scheduled: 100, actual: [200, 200.1, 160, 160.1], lbmp: 5, congestion: 5}
      - {generator_id: [H, K], hour: 12..13, market: RT, scheduled: 100, actual: 170}
  expect:
    dispatch_deviations: {where: {generator_id: G}, failed: [false, true, false, true]}

- name: At a level of zero or less, production is uneconomic only below the level itself
  section: 23.3.1.3.1.1
  given:
    levels: {incremental: -25}
    bids: [{price: -25, scheduled: 100, lbmp: [-10, -25, -25.01], congestion: 40}]
  expect:
    uneconomic_production: {failed: [false, false, true], threshold: -25}
