# What people decided. docs/determinations.md says which columns each action needs.
determinations:
  about: Decisions that the tariff leaves to the ISO, with who made them, when and why.
  key: [determination_id]
  span:
    starts: from_day
    ends: to_day
    # A failed hour is charged once a revocation follows it, on whatever later day.
    rests_on: [{column: action, value: fail_increasing_bid_test, on_rows_with: revoke_increasing_bids}]
  keeps_load_order: true
  keeps_versions: true
  known_at: decided_on
  columns:
    determination_id: {type: id, about: A name for the decision}
    action:
      type: choice
      about: What was decided
      choices: determination_actions.yml
    decided_by: {type: text, about: Who decided}
    decided_on: {type: date, about: When}
    reason: {type: text, about: Why}
    from_day: {type: date, optional: true, about: First market day concerned; taken from hour or penalty_id if blank}
    to_day: {type: date, optional: true, about: "Last market day concerned; if blank, from_day, or no end for a standing measure"}
    hour: {type: hour, optional: true, about: The one hour concerned; all hours if blank}
    market: {type: market, optional: true, about: DA or RT; both if blank}
    party_id: {type: id, optional: true, about: The Market Party}
    generator_id: {type: id, optional: true, about: The generator; all of the party's if blank}
    location: {type: id, optional: true, about: The Constrained Area or load zone}
    component: {type: id, optional: true, about: The bid component; all if blank}
    penalty_id: {type: id, optional: true, about: The penalty}
    value: {type: decimal, optional: true, about: "The action's figure: hours, $/MWh, MW, dollars or the Allowance Level"}
    annual_rate: {type: decimal, optional: true, about: "The ISO's average cost of borrowing over the time in question, 0.05 for five percent"}
    premium: {type: decimal, optional: true, about: The Penalty Level premium as a share of the zone's LBMP}

imposed_amounts:
  about: What was published when a penalty was imposed with no value. bidtrace records these itself; load them only to rebuild a home.
  key: [determination_id, penalty_id]
  day: market_day
  columns:
    determination_id: {type: id, about: The determination that imposed it}
    penalty_id: {type: id, about: The penalty}
    market_day: {type: date, about: The penalty's day}
    amount: {type: decimal, about: The amount in $}
    revision: {type: integer, optional: true, about: The revision that had published it}

consultations:
  about: What happened in each consultation, one event to a row.
  key: [party_id, market, market_day, event, occurred_on, generator_id]
  day: market_day
  columns:
    party_id: {type: id, about: The Market Party}
    market: {type: market, about: DA or RT}
    market_day: {type: date, about: The market day consulted on}
    event:
      type: choice
      about: What happened
      choices: [results_posted, notice_sent, contact_attempted, request_received, data_requested,
                mmu_reviewed, explanation_accepted, levels_revised, request_denied, closed_out]
    occurred_on: {type: date, about: When}
    amount: {type: decimal, optional: true, about: The dollars of mitigation that a posting or notice stated}
    note: {type: text, optional: true, about: Anything else worth keeping}
    generator_id: {type: id, optional: true, about: The generator concerned; all of the party's if blank}

verifiable_costs:
  about: Extraordinary costs of an SRE or out-of-merit commitment that the ISO accepted.
  key: [generator_id, market_day, kind, component]
  day: market_day
  columns:
    generator_id: {type: id, about: The generator}
    market_day: {type: date, about: The market day}
    kind:
      type: choice
      choices: [fuel_above_index, other_fuel, gas_balancing, operational_flow_order, emissions_allowances, other]
      about: Which of the five kinds of cost; other is any revision agreed in consultation, and holds for every real-time or DARU hour
    component: {type: choice, choices: [incremental, min_gen, start_up], about: The level that it raises}
    adder: {type: decimal, about: "The cost in $/MWh, or in $ for a start"}
    requested_on: {type: date, about: When the Market Party asked}
    reversed_on: {type: date, optional: true, about: When it was found not to have been incurred}

penalty_history:
  about: Penalties from before this home, for multipliers.
  key: [party_id, market, market_day, kind]
  day: market_day
  columns:
    party_id: {type: id, about: The Market Party}
    market: {type: market, about: DA or RT}
    market_day: {type: date, about: The day of the conduct}
    kind:
      type: choice
      choices: [fuel, physical_withholding, economic_withholding, dispatch, parameters, load_bid,
                other_information, virtual]
      about: The kind of penalty
    amount: {type: decimal, about: The amount in $}

parameters:
  about: Overrides of the rulebook.
  key: [name, valid_from]
  span: {starts: valid_from, per: [name]}
  columns:
    name: {type: id, about: A parameter of the rulebook}
    valid_from: {type: date, optional: true, about: First day that the value holds; blank for always}
    value: {type: text, about: The value}
