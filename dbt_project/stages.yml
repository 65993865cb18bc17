# An assessment runs these stages in order. A stage reads only the day assessed, unless a
# lookback here says more. The same windows decide which days a change makes stale.
# A lookback with `when` applies only if its window holds that input, or values in that column.
# One with `since` counts back from the start of the oldest row of that register that is in force.
- name: conduct
  about: Reference levels, conduct tests and the studies that they call for
  # Each chunk prepares 90 days of history, whatever its own length.
  chunk_days: 31
  looks_back:
    - tables: &history
        [bids, schedules, lbmps, loads, constraints, generators, commitment_data, ancillary_bids,
         ancillary_schedules, ancillary_prices, fuel_submissions, determinations, parameters,
         fuel_prices, fuel_blends, fuel_costs]
      days: [history_days]
    - tables: [fuel_prices]
      days: [history_days, fuel_price_carry_days]
    # A start's down time, and the minimum run that the window's first day completes.
    - tables: *history
      days: [history_days, down_time_days, 1]
      when: [bids.start_up_cost, commitment_data]
    # The late-day start-up level reads the levels of the seven days before.
    - tables: *history
      days: [history_days, late_day_history_days, fuel_price_carry_days, 1]
      when: [bids.min_run_hours, commitment_data]
    # What was agreed the day before is not yet known when the day-ahead market closes.
    - tables: [cost_data, agreed_levels]
      days: [late_day_history_days, 1]
    # An agreed level moves with fuel from the index of the day on which it was agreed.
    - tables: [fuel_prices, fuel_blends]
      since: agreed_levels
      days: [late_day_history_days, fuel_price_carry_days, 2]
    # A suspension belongs to whoever owned the generator when it began.
    - tables: [generators]
      since: determinations
      days: [1]
    - tables: [fuel_costs, fuel_submissions]
      days: [bias_window_days]
    - tables: [constraints, lbmps, fuel_prices, fuel_blends, determinations]
      months: [area_history_months]
      days: [fuel_price_carry_days]
      when: [generators.constrained_area]
    - tables: [lbmps]
      months: [new_capacity_months, new_capacity_history_months]
      when: [new_capacity]
    # The market model's fitted term, and the state that it carries in from the day before.
    - tables: [bids, schedules, lbmps, loads, imports, generators, ancillary_bids, parameters]
      days: [model_fit_days, 1]
  # A correction is restated for the generators that it reaches, and the others keep their rows.
  by_generator:
    roster: generator_days
    # The columns in which a changed row names whom it concerns. Any other input concerns everyone.
    changes:
      bids: [generator_id]
      schedules: [generator_id]
      ancillary_bids: [generator_id]
      ancillary_schedules: [generator_id]
      commitment_data: [generator_id]
      cost_data: [generator_id]
      agreed_levels: [generator_id]
      new_capacity: [generator_id]
      verifiable_costs: [generator_id]
      fuel_submissions: [generator_id]
      fuel_costs: [generator_id]
      fuel_prices: [fuel]
      fuel_blends: [blend]
      determinations: [determination_id, generator_id, party_id, location]
    # So does a market's first or last row of these on a day, since the rules ask whether it has any.
    opens_markets: [bids, schedules, ancillary_bids]
    # What concerns a name in one column concerns those in others of the same row.
    ties:
      generators:
        generator_id: [party_id, similar_group]
        party_id: [generator_id]
        similar_group: [generator_id]
        fuel: [generator_id, constrained_area]
        constrained_area: [generator_id]
      parties:
        party_id: [affiliate_group]
        affiliate_group: [party_id]
      fuel_blends: {fuel: [blend]}
      fuel_submissions: {fuel: [generator_id]}
      fuel_costs: {fuel: [generator_id]}
      determinations: {determination_id: [generator_id, party_id, location]}
    # The models that pool everyone's rows: from the inputs, before the generators are restated,
    before:
      [active_days, active_markets, open_markets, outage_days, vintages, area_years, area_places,
       rule_coverage, model_states, model_unseen_demand]
    # and from stored rows, after.
    after: [area_limits, thin_hours, forgone_passes, studies, supplied_prices, counterfactual_bids]

- name: clearing
  about: The market model's prices with and without the conduct
  chunk_days: 8
  python_reads:
    [rulebook, open_markets, generator_days, model_offers, offer_steps, ancillary_offers,
     model_states, model_unseen_demand, model_default_bids, studies, counterfactual_bids,
     posted_prices, lbmps, loads, imports, interfaces, interface_flows]

- name: settlement
  about: Impact tests, default bids, settlements and each instance of conduct that calls for a penalty
  chunk_days: 48
  looks_back:
    - tables: [lbmps, lse_loads]
      days: [load_bid_window_days]

- name: penalties
  about: Multipliers, which rest on the penalties of earlier days, and each penalty's status
  chunk_days: 366
  waits_after: penalty_instances
  looks_back:
    - tables: [earlier_penalties, penalty_history, parties]
      months: [multiplier_lookback_months]
