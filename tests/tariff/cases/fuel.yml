# With a heat rate of 10 and no other cost, a level is ten times the fuel price in use.
- name: An index price carries forward five days, and on the sixth the bid is untestable
  section: 23.3.1.4.7
  pins: [fuel_price_carry_days]
  given:
    generators: [{generator_id: [G, H], fuel: [gas, oil]}]
    cost_data: [{generator_id: [G, H], heat_rate: 10}]
    fuel_prices: [{date: [-5, -6], fuel: [gas, oil], price: 3}]
    bids: [{generator_id: [G, H], price: 40}]
  expect:
    conduct_flags: {reference: [30, null], outcome: [passed, untestable]}

- name: A price first published after the close counts for later closes, and corrects nothing
  section: 23.3.1.4.7
  given:
    generators: &gas [{fuel: gas}]
    cost_data: &costs [{heat_rate: 10}]
    # Day-ahead closed 19 hours before midnight; real time closes at 08:45 for hour 10.
    fuel_prices: [{date: -1, price: 3, published_at: -19}, {date: 0, price: 4, published_at: 9}]
    bids: [{price: 40}, {hour: [10, 11], price: 40, market: RT}]
  expect:
    conduct_flags:
      - {market: [DA, RT, RT], reference: [30, 30, 40]}
      - {where: {basis: corrected}, rows: 0}

- name: A reloaded price changes the corrected level, through the history too, and never the level as run
  section: 23.3.1.4.7
  given:
    generators: [{fuel: gas, fuel_share: 1}]
    fuel_prices: [{date: -1..0, price: 3}, {date: -1, price: 2, version: 2}]
    bids: [{day: -1, hour: 6..15, price: 30, scheduled: 100}, {price: 40}]
  expect:
    reference_levels: [{value: [30]}, {where: {basis: corrected}, value: [45]}]

- name: The latest timely submission sets the price for its hour alone
  section: 23.3.1.4.7.1
  given:
    generators: *gas
    cost_data: *costs
    fuel_prices: &index [{price: 4}]
    fuel_submissions: [{submitted_at: -40, price: 6}, {submitted_at: -30, price: 5}]
    bids: &bid [{price: 40}]
  expect:
    reference_levels: {where: {component: incremental}, from_hour: [0, 10, 11], value: [40, 50, 40]}
    fuel_submission_fates: {fate: [superseded, used]}

- name: A submission is timely before its market closes, and late at the close
  section: 23.3.1.4.7.7
  pins: [day_ahead_close_hour, real_time_close_minutes]
  given:
    generators: *gas
    fuel_prices: *index
    fuel_submissions:
      - {hour: 10, submitted_at: [-19.01, -19], price: 5}
      - {hour: 10, market: RT, submitted_at: [8.74, 9.75], price: 5}
  expect:
    fuel_submission_fates: {fate: [used, late, used, late]}

- name: A price of exactly 150% of the index passes the screen, and a cent more does not
  section: 23.3.1.4.7.6
  pins: [fuel_screen_ratio]
  given:
    generators: *gas
    cost_data: *costs
    fuel_prices: *index
    fuel_submissions: [{price: [6, 6.01]}]
    bids: [{hour: 10..11, price: 40}]
  expect:
    fuel_submission_fates: {fate: [used, screened_out]}
    conduct_flags: {reference: [60, 40]}

- name: A fuel with no index cannot pass the screen, and a submission that the ISO's review rejects is not used
  section: 23.3.1.4.7.2
  given:
    generators: *gas
    fuel_prices: *index
    fuel_submissions: [{fuel: [oil, gas], price: 5}]
    determinations: [{action: reject_submission, hour: 11}]
  expect:
    fuel_submission_fates: {fate: [no_index, rejected]}

- name: A price above the screen is used when it came by direct contact
  section: 23.3.1.4.7.3
  given:
    generators: *gas
    cost_data: *costs
    fuel_prices: *index
    fuel_submissions: [{price: 20, channel: direct}]
    bids: *bid
  expect:
    conduct_flags: {reference: [200]}

- name: A submission is inaccurate if it was used and names the wrong fuel or too high a price
  section: 23.3.1.4.7.4
  given:
    generators: *gas
    fuel_prices: [{price: 4}, {fuel: oil, price: 4}]
    fuel_costs: [{price: 5}]
    fuel_submissions: [{fuel: [gas, gas, gas, oil, gas], price: [4.5, 5, 5.01, 5, 9]}]
  expect:
    fuel_submission_fates: {is_inaccurate: [false, false, true, true, false]}

- name: A timely submission that is accepted afterwards gives the corrected level, unless it overstated the cost
  section: 23.3.1.4.7.5
  given:
    generators: *gas
    cost_data: *costs
    fuel_prices: *index
    fuel_costs: [{price: 9}]
    fuel_submissions: [{price: [9, 9.01]}]
    determinations: [{action: accept_submission}]
    bids: [{hour: 10..11, price: 40}]
  expect:
    fuel_submission_fates: {fate: [accepted_afterwards, screened_out]}
    conduct_flags: [{reference: [40, 40]}, {where: {basis: corrected}, hour: [10], reference: [90]}]

- name: A late submission counts for the corrected level only when it is excused
  section: 23.3.1.4.7.7
  given:
    generators: *gas
    cost_data: *costs
    fuel_prices: *index
    fuel_submissions: [{hour: 10..11, submitted_at: 5, price: 5}]
    determinations: [{action: accept_late_submission, hour: 10}, {action: accept_submission, hour: 11}]
    bids: [{hour: 10..11, price: 40}]
  expect:
    conduct_flags: [{reference: [40, 40]}, {where: {basis: corrected}, hour: [10], reference: [50]}]

- name: A first suspension lasts six months from the latest inaccurate submission, and spares direct contact
  section: 23.3.1.4.7.8
  day: 2012-10-17
  pins: [first_suspension_months]
  given:
    generators: [{generator_id: [G, H, K, L], fuel: gas}]
    fuel_prices: *index
    determinations:
      - {action: suspend_submissions, generator_id: [G, H, K, L], from_day: [2012-04-17, 2012-04-16, 2012-04-17, -9],
         decided_on: [-60, -60, -60, 0]}
    fuel_submissions: [{generator_id: [G, H, K, L], price: 5, channel: [bid, bid, direct, bid]}]
  expect:
    fuel_submission_fates: {fate: [suspended, used, used, used]}

- name: A later suspension lasts a year
  section: 23.3.1.4.7.8
  day: 2012-02-15
  pins: [later_suspension_months]
  given:
    generators: [{generator_id: [G, H], fuel: gas}]
    fuel_prices: *index
    determinations:
      - {action: suspend_submissions, generator_id: [G, H], from_day: 2009-01-05, decided_on: 2009-02-01}
      - {action: suspend_submissions, generator_id: [G, H], from_day: [2011-02-15, 2011-02-14], decided_on: 2011-03-01}
    fuel_submissions: [{generator_id: [G, H], price: 5}]
  expect:
    fuel_submission_fates: {fate: [suspended, used]}

- name: Submissions that overstate on balance over a week make a candidate; six days, or understating, do not
  section: 23.3.1.4.7.8
  pins: [bias_period_days]
  given:
    generators: [{generator_id: [G, H, K], party_id: [P, Q, R], fuel: gas}]
    fuel_costs: [{generator_id: [G, H, K], date: -6..0, price: 4}]
    fuel_submissions:
      - {generator_id: G, day: [-6, 0], price: [5, 3.5]}
      - {generator_id: H, day: [-5, 0], price: 5}
      - {generator_id: K, day: [-6, 0], price: [4.5, 3]}
  expect:
    fuel_bias: {is_suspension_candidate: [true, false, false], mean_overstatement: [0.25, 1, -0.25]}

- name: The bias report looks at the last 28 days
  section: 23.3.1.4.7.8
  pins: [bias_window_days]
  given:
    generators: *gas
    fuel_costs: [{date: [-28, -27], price: 4}]
    fuel_submissions: [{day: [-28, -27], price: 5}]
  expect:
    fuel_bias: {inaccurate_submissions: [1], first_inaccurate_day: [-27]}

- name: With enough hours on a fuel, its level is distinct from that of the other fuel
  section: 23.3.1.4.7.9
  given:
    generators: [{fuel: gas, fuel_share: 1}]
    fuel_prices: [{date: -2..0, price: 3}, {fuel: oil, date: -2..-1, price: 10}, {fuel: oil, price: 12}]
    fuel_submissions: [{day: -2, hour: 6..15, fuel: oil, price: 10}, {hour: 11, fuel: oil, price: 12}]
    bids: [{day: [-2, -1], hour: 6..15, price: [150, 30], scheduled: 100}, {hour: 10..11, price: 40}]
  expect:
    conduct_flags: {reference: [30, 180]}

- name: With no history on the submitted fuel, the usual fuel's history is indexed to its price
  section: 23.3.1.4.7.9
  given:
    generators: *gas
    fuel_prices: [{date: -1..0, price: 3}, {fuel: oil, price: 12}]
    fuel_submissions: [{fuel: oil, price: 12}]
    bids: [{day: -1, hour: 6..15, price: 30, scheduled: 100}, {price: 40}]
  expect:
    # 30 × (0.1 + 0.9 × 12 ÷ 3)
    conduct_flags: {reference: [111]}

- name: A blend's index is the weighted mean of its parts
  section: 23.3.1.4.7.9
  given:
    generators: [{fuel: mix}]
    cost_data: *costs
    fuel_blends: [{blend: mix, fuel: gas, share: 0.75}, {blend: mix, fuel: oil, share: 0.25}]
    fuel_prices: [{price: 4}, {fuel: oil, price: 12}]
    bids: *bid
  expect:
    conduct_flags: {reference: [60]}

- name: The fuel test takes the higher of the level at actual cost and the level without the submission
  section: 23.4.3.3.3.1.1
  given:
    generators: [{generator_id: [G, H], fuel: gas}]
    cost_data: [{generator_id: [G, H], heat_rate: 10}]
    fuel_prices: *index
    fuel_costs: [{generator_id: [G, H], price: [3, 4.5]}]
    fuel_submissions: [{generator_id: [G, H], price: 6}]
    bids: [{generator_id: [G, H], price: 142}]
  expect:
    conduct_flags: [{reference: 60, failed: false}, {where: {basis: fuel_test}, reference: [40, 45], failed: [true, false]}]

- name: Tomorrow's price, published during the day, does not divide today's levels
  section: 23.3.1.4.7
  given:
    generators: *gas
    cost_data: *costs
    fuel_prices: [{date: 0, price: 4, published_at: -30}, {date: 1, price: 5, published_at: 10}]
    bids: [{price: 40, market: RT}]
  expect:
    reference_levels: {where: {component: incremental}, from_hour: [0], to_hour: 24, value: 40}

- name: A premium that was always submitted is the price then too, so the level does not rise
  section: 23.3.1.4.7
  given:
    generators: [{fuel: gas, fuel_share: 1}]
    fuel_prices: [{date: -1..0, price: 4}]
    fuel_submissions: [{day: -1..0, hour: 6..15, price: 6}]
    bids: [{day: -1, hour: 6..15, price: 60, scheduled: 100}, {price: 185}]
  expect:
    conduct_flags: {reference: [60], failed: true}

- name: A blend's price then is at that day's shares
  section: 23.3.1.4.7.9
  given:
    generators: [{fuel: mix, fuel_share: 1}]
    fuel_blends: [{blend: mix, fuel: gas, share: 0.5}, {blend: mix, fuel: oil, share: 0}, {blend: mix, fuel: oil, share: 0.5, valid_from: 0}]
    fuel_prices: [{date: -1..0, price: 4}, {fuel: oil, price: 12}]
    bids: [{day: -1, hour: 6..15, price: 40, scheduled: 100}, {price: 40}]
  expect:
    conduct_flags: {reference: [80]}

- name: An agreed level follows fuel from its own price, else from the index of its day, and else stands and says so
  section: 23.3.1.4.7
  given:
    generators: [{generator_id: [G, H, K], fuel: gas, fuel_share: 1}]
    fuel_prices: [{date: [-30, 0], price: [4, 20]}]
    agreed_levels:
      - {generator_id: [G, H, K], component: incremental, value: 40, agreed_on: [-30, -30, -60], fuel_price: [5, null, null]}
      - {component: min_run_hours, value: 4, agreed_on: -30}
    bids: [{generator_id: [G, H, K], price: 200}]
  expect:
    reference_levels:
      - {where: {component: incremental}, value: [160, 200, 40],
         reason: [too little history, too little history, "as agreed: no fuel price is known for that day, so it is not adjusted"]}
      - {where: {component: min_run_hours}, value: [4]}
    cost_based_levels: {where: {component: incremental}, value: [160, 200, 40], fuel_price: 20}

- name: Whether a fuel has enough history of its own is decided for each component and block
  section: 23.3.1.4.7.9
  given:
    generators: [{fuel: gas, fuel_share: 1}]
    fuel_prices: [{date: -7..0, price: 4}, {fuel: oil, date: -7..0, price: 12}]
    fuel_submissions: [{day: -1..0, hour: 6..15, fuel: oil, price: 12}]
    bids:
      - {day: [-7, -6, -5], hour: 6..15, min_gen_mw: 40, min_gen_cost: 1600, price: 40, scheduled: 100}
      - {day: [-7, -6, -5], hour: 5, min_gen_mw: 40, start_up_cost: 2000, scheduled: 40, started: true}
      - {day: -1, hour: 6..15, min_gen_mw: 40, min_gen_cost: 6000, price: 170, scheduled: 50}
      - {min_gen_mw: 40, min_gen_cost: 6000, price: 145, start_up_cost: 200000}
  expect:
    bid_based_levels:
      - {where: {first_hour: 6, from_mw: 40}, value: [170]}
      - {where: {first_hour: 6, from_mw: 50}, value: [120]}
    conduct_flags: [{where: {component: min_gen}, reference: [150]}, {where: {component: start_up}, reference: [6000], failed: true}]

- name: Suspensions are counted by party, across its generators, and do not pass with a sale
  section: 23.3.1.4.7.8
  day: 2002-08-14
  given:
    generators:
      - {generator_id: [G, G, H, K, L, L], party_id: [S, B, T, T, S, B], fuel: gas, valid_from: [-999, -300, -999, -999, -999, -5]}
    fuel_prices: *index
    determinations:
      - {action: suspend_submissions, generator_id: [G, H], from_day: 2000-03-01, decided_on: 2000-03-15}
      - {action: suspend_submissions, generator_id: [G, K], from_day: 2002-01-10, decided_on: 2002-01-20}
      - {action: suspend_submissions, generator_id: L, from_day: -30, decided_on: -20}
    fuel_submissions: [{generator_id: [G, H, K, L], price: 6}]
  expect:
    fuel_submission_fates: {fate: [used, used, suspended, used]}

- name: A level says so when its submission was screened against an index that was carried forward
  section: 23.3.1.4.7.2
  given:
    generators: [{generator_id: [G, H], fuel: gas}]
    cost_data: [{generator_id: [G, H], heat_rate: 10}]
    fuel_prices: [{date: -1, price: 4}]
    fuel_submissions: [{generator_id: [G, H], hour: 0, price: 5, channel: [bid, direct]}]
    bids: [{generator_id: [G, H], hour: 0, price: 40}]
  expect:
    reference_levels: {where: {component: incremental, value: 50}, is_index_carried: [true, false]}
