# Who and what is in the market. bidtrace.project.inputs describes this format.
generators:
  about: Each generator's owner, place and fuel.
  key: [generator_id, valid_from]
  span: {starts: valid_from, per: [generator_id]}
  columns:
    generator_id: {type: id, about: The generator}
    valid_from: {type: date, optional: true, about: First day that the row holds; blank for always}
    valid_to: {type: date, optional: true, about: Its last day if it retired}
    party_id: {type: id, about: The Market Party that owns or offers it}
    zone: {type: id, about: Its load zone}
    capability_mw: {type: decimal, about: Its capability}
    ptid: {type: id, optional: true, about: Its own price location}
    constrained_area: {type: id, optional: true, about: The Constrained Area that it is in}
    in_nyca: {type: boolean, optional: true, default: true, about: Whether it is in the New York Control Area}
    in_city: {type: boolean, optional: true, about: "Whether it is In-City; if blank, true in zone J (N.Y.C.)"}
    fuel: {type: id, optional: true, about: "Its usual fuel, gas source or blend, as named in fuel_prices or fuel_blends"}
    fuel_share: {type: decimal, optional: true, about: "The share of its bids that moves with fuel, from 0 to 1"}
    response_rate_mw_per_min: {type: decimal, optional: true, about: Its stated response rate}
    round_trip_efficiency: {type: decimal, optional: true, about: "For storage, energy out over energy in, from 0 to 1"}
    similar_group: {type: id, optional: true, about: A name shared by similar generators}

parties:
  about: Market Parties, their affiliates and where notices go.
  key: [party_id, valid_from]
  span: {starts: valid_from, per: [party_id]}
  columns:
    party_id: {type: id, about: The Market Party}
    valid_from: {type: date, optional: true, about: First day that the row holds; blank for always}
    affiliate_group: {type: id, optional: true, about: A name shared by affiliates}
    email: {type: text, optional: true, about: The one address for notices}

cost_data:
  about: Operating costs agreed with the ISO. They are known from the end of the day on which they were agreed.
  key: [generator_id, agreed_on]
  span: {starts: agreed_on, per: [generator_id], delay_days: 1}
  keeps_versions: true
  known_at: agreed_on
  columns:
    generator_id: {type: id, about: The generator}
    agreed_on: {type: date, about: The day of the consultation}
    heat_rate: {type: decimal, about: Incremental heat rate in MMBtu/MWh}
    vom: {type: decimal, optional: true, about: Other variable costs in $/MWh}
    emissions_rate: {type: decimal, optional: true, about: Emissions in tons/MWh}
    allowance_price: {type: decimal, optional: true, about: Allowance price in $/ton}
    min_gen_heat_rate: {type: decimal, optional: true, about: Average heat rate at minimum generation; heat_rate if blank}
    start_up_fuel_mmbtu: {type: decimal, optional: true, about: Fuel burned in a start}
    start_up_other_cost: {type: decimal, optional: true, about: Other costs of a start in $}

agreed_levels:
  about: Reference levels stated outright, by consultation or as the ISO's estimate. They are known from the end of the day agreed.
  key: [generator_id, component, method, agreed_on]
  span: {starts: agreed_on, per: [generator_id, component, method], delay_days: 1}
  keeps_versions: true
  known_at: agreed_on
  columns:
    generator_id: {type: id, about: The generator}
    component:
      type: choice
      about: The bid component
      choices: [incremental, min_gen, min_gen_mw, start_up, spin_10, non_sync_10, spin_30, non_sync_30,
                regulation, regulation_movement, min_run_hours, min_down_hours, start_up_hours, max_stops,
                ramp_mw_per_min]
    method: {type: choice, choices: [cost_based, iso_estimate], about: How the level was reached}
    agreed_on: {type: date, about: The day that it was settled}
    value: {type: decimal, about: "The level, in the component's unit; min_gen is in $/MWh"}
    fuel_price: {type: decimal, optional: true, about: The fuel price on which it was agreed in $/MMBtu}

new_capacity:
  about: New Capacity, whose energy reference level has a floor for three years.
  key: [generator_id]
  span: {starts: commenced_on}
  keeps_versions: true
  columns:
    generator_id: {type: id, about: The generator}
    commenced_on: {type: date, about: The first day of commercial operation}
    net_addition_mw: {type: decimal, optional: true, about: The MW that add to what its owner had; all of it if blank}
    first_run_hour: {type: integer, optional: true, about: "First hour beginning, 0 to 23, in which such a generator would run"}
    last_run_hour: {type: integer, optional: true, about: Last such hour beginning}
    peak_lbmp: {type: decimal, optional: true, about: The average peak LBMP as the ISO worked it; replaces ours}

tccs:
  about: Transmission Congestion Contracts held.
  key: [tcc_id]
  span: {starts: valid_from, ends: valid_to}
  columns:
    tcc_id: {type: id, about: The contract}
    party_id: {type: id, about: Its holder}
    source: {type: id, about: Point of injection}
    sink: {type: id, about: Point of withdrawal}
    mw: {type: decimal, about: Its size}
    valid_from: {type: date, about: Its first day}
    valid_to: {type: date, optional: true, about: Its last day}
