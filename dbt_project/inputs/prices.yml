# What the ISO posts about the system.
lbmps:
  about: Posted hourly prices.
  key: [location, market, hour]
  day: hour
  columns:
    location: &location {type: id, about: A zone or a PTID}
    market: &market {type: market, about: DA or RT}
    hour: &hour {type: hour, about: The start of the hour}
    lbmp: {type: decimal, about: The price in $/MWh}
    losses: {type: decimal, optional: true, about: Its loss component}
    congestion: {type: decimal, optional: true, about: "Its congestion component, with NYISO's sign: positive lowers the price"}

ancillary_prices:
  about: Posted hourly prices of reserves and regulation.
  key: [location, market, hour, product]
  day: hour
  columns:
    location: *location
    market: *market
    hour: *hour
    product:
      type: choice
      choices: [spin_10, non_sync_10, spin_30, non_sync_30, regulation, regulation_movement]
      about: The ancillary service
    price: {type: decimal, about: The price in $/MW}

constraints:
  about: Intervals in which an interface into an area had a shadow price, or a Storm Watch held.
  key: [area, market, start]
  day: start
  columns:
    area: &area {type: id, about: The Constrained Area}
    market: *market
    start: {type: instant, about: The start of the interval}
    minutes: {type: decimal, about: Its length}
    shadow_price: {type: decimal, about: The highest shadow price into the area in $/MWh}
    storm_watch: {type: boolean, optional: true, default: false, about: Whether a Storm Watch was in effect}

partial_hours:
  about: Intervals of an hour that their file did not cover. A load keeps them for a later file to complete; no rule reads them.
  key: [input, name, market, product, hour, stamp, quantity]
  day: hour
  columns:
    input:
      type: choice
      choices: [lbmps, ancillary_prices, loads, interface_flows, schedules, ancillary_schedules]
      about: The input that the hour belongs to
    name: {type: id, about: "Its location, zone, interface or generator"}
    market: {type: market, optional: true, about: DA or RT}
    product:
      type: choice
      optional: true
      choices: [spin_10, non_sync_10, spin_30, non_sync_30, regulation, regulation_movement]
      about: The ancillary service
    hour: *hour
    stamp: {type: instant, about: The interval's time stamp in the file}
    quantity:
      type: choice
      choices: [lbmp, losses, congestion, price, load_mw, flow_mw, limit_mw, reverse_limit_mw, scheduled_mw]
      about: The column of that input
    start: {type: instant, about: Where the interval starts within the hour}
    minutes: {type: decimal, about: The minutes of the hour that it covers}
    value: {type: decimal, optional: true, about: The column's value over the interval}

area_thresholds:
  about: Constrained Area thresholds as the ISO posted them. They replace the formula.
  key: [area, market, valid_from]
  span: {starts: valid_from, per: [area, market]}
  columns:
    area: *area
    market: *market
    valid_from: {type: date, about: First day that the threshold holds}
    threshold: {type: decimal, about: The largest rise that passes in $/MWh}

impact_studies:
  about: The ISO's own counterfactual prices. They replace the market model for that study, market and day.
  key: [study, party_id, market, hour, location, product]
  day: hour
  columns:
    study: {type: choice, choices: [conduct, fuel, physical, dispatch, uneconomic, filing], about: The conduct studied}
    party_id: {type: id, optional: true, about: The Market Party studied; blank for any}
    market: *market
    hour: *hour
    location: *location
    lbmp_as_offered: {type: decimal, about: The price with the conduct}
    lbmp_reference: {type: decimal, about: The price without it}
    product:
      type: choice
      optional: true
      default: energy
      choices: [energy, spin_10, non_sync_10, spin_30, non_sync_30, regulation, regulation_movement]
      about: What is priced

loads:
  about: Hourly integrated load.
  key: [zone, hour]
  day: hour
  columns:
    zone: &zone {type: id, about: "A load zone, or NYCA for the whole state"}
    hour: *hour
    load_mw: {type: decimal, about: Mean load}

imports:
  about: Hourly net imports.
  key: [zone, hour]
  day: hour
  columns:
    zone: *zone
    hour: *hour
    net_import_mw: {type: decimal, about: Imports less exports}

interfaces:
  about: The limits between zones that the market model keeps to.
  key: [interface, valid_from]
  span: {starts: valid_from, per: [interface]}
  columns:
    interface: &interface {type: id, about: The interface}
    valid_from: {type: date, optional: true, about: First day that the row holds; blank for always}
    from_zone: {type: id, about: Where positive flow leaves}
    to_zone: {type: id, about: Where it arrives}
    limit_mw: {type: decimal, optional: true, about: Largest positive flow; no limit if blank}
    reverse_limit_mw: {type: decimal, optional: true, about: "Largest flow the other way, as a positive number; no limit if blank"}

interface_flows:
  about: Hourly flows and limits. A limit here replaces the standing one.
  key: [interface, hour]
  day: hour
  columns:
    interface: *interface
    hour: *hour
    flow_mw: {type: decimal, optional: true, about: Mean flow}
    limit_mw: {type: decimal, optional: true, about: Largest positive flow}
    reverse_limit_mw: {type: decimal, optional: true, about: "Largest flow the other way, as a positive number"}

transmission_operations:
  about: How transmission facilities were operated.
  key: [facility_id, hour]
  day: hour
  columns:
    facility_id: {type: id, about: The facility}
    hour: *hour
    party_id: {type: id, about: Its operator}
    followed_instructions: {type: boolean, about: Whether it was operated as the ISO instructed}
    caused_congestion: {type: boolean, optional: true, about: Whether that caused or contributed to congestion}
    outage: {type: choice, optional: true, choices: [forced, scheduled], about: The outage that it was on}

virtual_bids:
  about: Scheduled Virtual Load.
  key: [party_id, zone, hour]
  day: hour
  columns:
    party_id: {type: id, about: The Market Party}
    zone: {type: id, about: Where it settled}
    hour: *hour
    virtual_load_mw: {type: decimal, about: Virtual Load scheduled day-ahead}

lse_loads:
  about: Each Load Serving Entity's day-ahead purchases and actual load.
  key: [party_id, zone, hour]
  day: hour
  columns:
    party_id: {type: id, about: The Load Serving Entity}
    zone: {type: id, about: The load zone}
    hour: *hour
    day_ahead_mw: {type: decimal, about: Load purchased or scheduled day-ahead}
    actual_mw: {type: decimal, about: Actual load}
