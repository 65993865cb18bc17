# What generators offered, and what they were told to do.
bids:
  about: Hourly energy bids.
  key: [generator_id, market, hour]
  day: hour
  columns:
    generator_id: &generator {type: id, about: The generator}
    market: &market {type: market, about: DA or RT}
    hour: &hour {type: hour, about: The start of the hour}
    upper_limit_mw: {type: decimal, about: Upper operating limit}
    min_gen_mw: {type: decimal, optional: true, about: Minimum generation}
    min_gen_cost: {type: decimal, optional: true, about: Cost of an hour at minimum generation in $}
    start_up_cost: {type: decimal, optional: true, about: Cost of a start in $}
    mw_1: {type: decimal, optional: true, about: Cumulative MW at the top of step 1}
    price_1: {type: decimal, optional: true, about: Price of step 1 in $/MWh}
    mw_2: {type: decimal, optional: true, about: Cumulative MW at the top of step 2}
    price_2: {type: decimal, optional: true, about: Price of step 2 in $/MWh}
    mw_3: {type: decimal, optional: true, about: Cumulative MW at the top of step 3}
    price_3: {type: decimal, optional: true, about: Price of step 3 in $/MWh}
    mw_4: {type: decimal, optional: true, about: Cumulative MW at the top of step 4}
    price_4: {type: decimal, optional: true, about: Price of step 4 in $/MWh}
    mw_5: {type: decimal, optional: true, about: Cumulative MW at the top of step 5}
    price_5: {type: decimal, optional: true, about: Price of step 5 in $/MWh}
    mw_6: {type: decimal, optional: true, about: Cumulative MW at the top of step 6}
    price_6: {type: decimal, optional: true, about: Price of step 6 in $/MWh}
    mw_7: {type: decimal, optional: true, about: Cumulative MW at the top of step 7}
    price_7: {type: decimal, optional: true, about: Price of step 7 in $/MWh}
    mw_8: {type: decimal, optional: true, about: Cumulative MW at the top of step 8}
    price_8: {type: decimal, optional: true, about: Price of step 8 in $/MWh}
    mw_9: {type: decimal, optional: true, about: Cumulative MW at the top of step 9}
    price_9: {type: decimal, optional: true, about: Price of step 9 in $/MWh}
    mw_10: {type: decimal, optional: true, about: Cumulative MW at the top of step 10}
    price_10: {type: decimal, optional: true, about: Price of step 10 in $/MWh}
    mw_11: {type: decimal, optional: true, about: Cumulative MW at the top of step 11}
    price_11: {type: decimal, optional: true, about: Price of step 11 in $/MWh}
    min_run_hours: {type: decimal, optional: true, about: Minimum run time}
    min_down_hours: {type: decimal, optional: true, about: Minimum down time}
    start_up_hours: {type: decimal, optional: true, about: Notice needed to start}
    max_stops: {type: decimal, optional: true, about: Most stops in a day}
    ramp_mw_per_min: {type: decimal, optional: true, about: Ramp rate}
    schedule_type:
      type: choice
      optional: true
      default: iso_flexible
      choices: [iso_flexible, iso_fixed, self_flexible, self_fixed]
      about: Who commits the generator, and whether it follows dispatch
    self_commit_mw: {type: decimal, optional: true, about: Mean self-committed MW over the hour}

commitment_data:
  about: Standing run times and start-up curves. They fill what an hourly bid leaves blank.
  key: [generator_id, valid_from]
  span: {starts: valid_from, per: [generator_id]}
  columns:
    generator_id: *generator
    valid_from: {type: date, optional: true, about: First day that the row holds; blank for always}
    min_run_hours: {type: decimal, optional: true, about: Minimum run time}
    min_down_hours: {type: decimal, optional: true, about: Minimum down time}
    start_up_hours: {type: decimal, optional: true, about: Notice needed to start}
    max_stops: {type: decimal, optional: true, about: Most stops in a day}
    down_hours_1: {type: decimal, optional: true, about: Hours off line at point 1 of the start-up curve}
    start_up_cost_1: {type: decimal, optional: true, about: Cost of a start at point 1 in $}
    down_hours_2: {type: decimal, optional: true, about: Hours off line at point 2 of the start-up curve}
    start_up_cost_2: {type: decimal, optional: true, about: Cost of a start at point 2 in $}
    down_hours_3: {type: decimal, optional: true, about: Hours off line at point 3 of the start-up curve}
    start_up_cost_3: {type: decimal, optional: true, about: Cost of a start at point 3 in $}
    down_hours_4: {type: decimal, optional: true, about: Hours off line at point 4 of the start-up curve}
    start_up_cost_4: {type: decimal, optional: true, about: Cost of a start at point 4 in $}
    down_hours_5: {type: decimal, optional: true, about: Hours off line at point 5 of the start-up curve}
    start_up_cost_5: {type: decimal, optional: true, about: Cost of a start at point 5 in $}
    down_hours_6: {type: decimal, optional: true, about: Hours off line at point 6 of the start-up curve}
    start_up_cost_6: {type: decimal, optional: true, about: Cost of a start at point 6 in $}

ancillary_bids:
  about: Hourly bids for reserves and regulation.
  key: [generator_id, market, hour, product]
  day: hour
  columns:
    generator_id: *generator
    market: *market
    hour: *hour
    product: &product
      type: choice
      choices: [spin_10, non_sync_10, spin_30, non_sync_30, regulation, regulation_movement]
      about: The ancillary service
    price: {type: decimal, about: The bid in $/MW}
    mw: {type: decimal, optional: true, about: The MW offered}

schedules:
  about: Hourly energy schedules and metered output.
  key: [generator_id, market, hour]
  day: hour
  columns:
    generator_id: *generator
    market: *market
    hour: *hour
    scheduled_mw: {type: decimal, about: The schedule}
    actual_mw: {type: decimal, optional: true, about: Mean metered output}
    commitment: {type: choice, optional: true, choices: [economic, self, daru, sre, oom], about: Why it ran}
    started: {type: boolean, optional: true, about: "Whether it started in this hour; if blank, it did if the hour before was at zero"}
    mitigated: {type: boolean, optional: true, default: false, about: Whether the ISO ran the hour on a default bid}

ancillary_schedules:
  about: Hourly schedules of reserves and regulation.
  key: [generator_id, market, hour, product]
  day: hour
  columns:
    generator_id: *generator
    market: *market
    hour: *hour
    product: *product
    scheduled_mw: {type: decimal, about: The schedule}

dispatch_intervals:
  about: Real-time dispatch and output by interval. For its hours it replaces the hourly comparison.
  key: [generator_id, start]
  day: start
  columns:
    generator_id: *generator
    start: {type: instant, about: The start of the interval}
    minutes: {type: decimal, about: Its length}
    dispatch_mw: {type: decimal, about: The output that the ISO instructed}
    actual_mw: {type: decimal, about: The output metered}

outages:
  about: Outages and deratings. A row says that the outage data of its days is loaded; one with no end, of its first day only.
  key: [generator_id, start, kind]
  span: {starts: start, ends: end}
  columns:
    generator_id: *generator
    start: {type: instant, about: When it began}
    kind:
      type: choice
      optional: true
      default: derating
      choices: [forced, scheduled, derating, none]
      about: Forced and scheduled MW are excused, a derating needs a determination, and none says that all was available
    end: {type: instant, optional: true, about: When it ended; blank while it lasts}
    mw: {type: decimal, optional: true, about: The MW lost; the whole generator if blank}
