# 23.4.2
table: mitigated_bids
column: default_bid
title: "{case.generator_id}'s {case.component} bid was replaced by a default bid of {case.default_bid}"

facts:
  replaced:
    from: mitigated_bids
    where: generator_id = {case.generator_id} and market = {case.market} and component = {case.component}
  piece:
    from: conduct_flags
    where: basis = 'as_run' and market = {case.market} and generator_id = {case.generator_id} and component = {case.component} and (to_mw is null or (from_mw < {case.to_mw} and to_mw >= {case.to_mw}))
  failed:
    from: conduct_flags
    where: basis = {case.basis} and failed and market = {case.market} and generator_id = {case.generator_id} and hour = {case.hour} and component = {case.component}
    order: to_mw is distinct from {case.to_mw}, bid - threshold desc
  level:
    from: reference_levels
    where: basis = {case.basis} and market = {case.market} and generator_id = {case.generator_id} and component = {case.component} and from_hour <= {case.hour} and to_hour > {case.hour} and (to_mw is null or (from_mw < {case.to_mw} and to_mw >= {case.to_mw}))
  corrected:
    from: reference_levels
    where: basis = 'corrected' and basis != {case.basis} and value != {level.value} and market = {case.market} and generator_id = {case.generator_id} and component = {case.component} and from_hour <= {case.hour} and to_hour > {case.hour} and (to_mw is null or (from_mw < {case.to_mw} and to_mw >= {case.to_mw}))
  area:
    from: area_limits
    where: "{failed.section} like '23.3.1.2.2.%' and {failed.component} != 'start_up' and not is_corrected and market = {case.market} and threshold = cast({failed.threshold} as decimal(18, 2)) - cast({failed.reference} as decimal(18, 2)) and area in (select constrained_area from generator_days where generator_id = {failed.generator_id})"
  decision:
    from: mitigation_decisions
    where: generator_id = {case.generator_id} and market = {case.market} and hour = {case.hour} and component = {case.component}
  price:
    from: impact_results
    where: cast({decision.has_price_impact} as boolean) and study = 'conduct' and failed and market = {case.market} and hour = {case.hour} and coalesce(party_id = {case.party_id}, true) and group_id in (select unnest([constrained_area, 'rest_of_state']) from generator_days where generator_id = {case.generator_id})
    order: group_id = 'rest_of_state', as_offered - threshold desc
  guarantee:
    from: impact_results
    where: cast({decision.has_guarantee_impact} as boolean) and study = 'conduct' and failed and test = 'guarantee' and market = {case.market} and party_id = {case.party_id}
  for_reliability:
    from: mitigation_decisions
    where: procedure = 'reliability' and generator_id = {case.generator_id} and market = {case.market} and hour = {case.hour} and component = {case.component}
  paid:
    from: settlements
    where: generator_id = {case.generator_id} and market = {case.market}
  cut:
    from: settlements
    where: generator_id = {case.generator_id} and market = {case.market} and (guarantee_as_offered = guarantee_mitigated) is not true
  load:
    from: price_effects
    where: study = 'conduct' and market = {case.market} and group_id = {price.group_id} and coalesce(party_id = {case.party_id}, true) and cost_to_load is distinct from 0
  grounds:
    from: determinations
    where: action in ('impose_default_bid', 'justify_bids', 'find_sole_solver', 'find_sole_bidder', 'find_notified_before_close') and coalesce(generator_id = {case.generator_id}, party_id = {case.party_id}) and from_day <= {case.market_day} and coalesce(to_day, if(action = 'impose_default_bid', {case.market_day}, from_day)) >= {case.market_day}
    latest_of: determination_id
    order: decided_on desc

account:
  - - "For {case.hour} on {case.market_day}, {case.party_id} bid {case.bid} for {case.component} from its generator {case.generator_id}, in the {case.market} market."
    - - "The generator's reference level, the benchmark for its bids, was {level.value}, and the limit was {failed.threshold}."
      - "The generator's reference level, the benchmark for its bids, was {level.value}."
    - - "By {price.source}, the failing bids raised the price in {price.location} from {price.reference} to {price.as_offered}."
      - "The failing bids raised its guarantee payments from {guarantee.reference} to {guarantee.as_offered}."
      - "{?for_reliability}It was committed for reliability, so no test of impact is needed."
  - - "So {case.procedure} replaces the bid with {case.default_bid}. This component has a default bid in {replaced|hours}."
    - - "The day's guarantee payment goes from {cut.guarantee_as_offered} to {cut.guarantee_mitigated}."
      - "Its guarantee payment stays at {paid.guarantee_mitigated}, so the default bid acts only on the market price."
    - "Unmitigated, the higher prices would cost load {load.cost_to_load|sum} that day, by {load.source}."
    - "A later correction puts the level at {corrected.value}."
    - "{?paid.correction_payment}It is owed {paid.correction_payment} for having been mitigated to too low a level."

chain:
  - {step: Level, section: 23.3.1.4, says: "{level.value} {level.basis}, taken from {level.method}."}
  - step: Conduct
    section: "{failed.section}"
    outcome: over the limit
    says:
      - "The {failed.component} bid of {failed.bid} is beyond the threshold of {failed.threshold}, the level plus the {area.threshold} allowed while its area is constrained."
      - "The {failed.component} bid of {failed.bid} is beyond the threshold of {failed.threshold}."
  - step: Impact
    section: ["{price.section}", "{guarantee.section}"]
    outcome: over the limit
    says:
      - "The price of {price.as_offered} is above the threshold of {price.threshold}, by {price.source}."
      - "Guarantee payments of {guarantee.as_offered} are above the threshold of {guarantee.threshold}."
  - {step: Impact, section: 23.3.1.2.3, outcome: not needed, says: "{?for_reliability}A commitment for reliability."}
  - step: Amount
    section: 23.4.2.2
    says: "A guarantee payment of {paid.guarantee_as_offered} as offered, and {paid.guarantee_mitigated} after mitigation."
  - {step: Decision, section: "{case.section}", outcome: "default bid", says: "{case.default_bid}, by {case.procedure}."}

charts:
  - title: "{case.generator_id}'s {case.component} bid"
    shade: replaced
    series:
      - {figure: piece.reference, label: Reference level, style: reference}
      - {figure: piece.threshold, label: Limit, style: threshold}
      - {figure: piece.bid, label: Bid, style: bid}

lists:
  - title: Determinations
    each: grounds
    says: "On {row.decided_on}, {row.decided_by} {row.action}: “{row.reason}”. {row|line}"
  - {title: Doubts, says: "{?case.is_inferred}The generator or its schedule is inferred, not on file."}
  - {title: Doubts, says: "{?price.is_within_model_error}The price effect is smaller than the market model's error of {price.model_error}."}
  - {title: Doubts, says: "{?paid.lacks}The settlement is not whole: {paid.lacks}."}
