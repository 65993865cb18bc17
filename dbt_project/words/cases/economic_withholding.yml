# 23.4.3.3.1
table: penalties
column: amount
when: {kind: [economic_withholding]}
title: "{case.party_id} priced its capacity out of the market: a penalty of {case.amount}"

facts:
  failed:
    from: conduct_flags
    where: basis = 'as_run' and failed and market = {case.market} and generator_id = {charged.subject} and hour = {charged.hour}
    order: component not in ('incremental', {charged.product}), bid - threshold desc
  piece:
    from: conduct_flags
    where: basis = 'as_run' and market = {case.market} and generator_id = {failed.generator_id} and component = {failed.component} and (to_mw is null or (from_mw < {failed.to_mw} and to_mw >= {failed.to_mw}))
  level:
    from: reference_levels
    where: basis = 'as_run' and market = {case.market} and generator_id = {failed.generator_id} and component = {failed.component} and from_hour <= {failed.hour} and to_hour > {failed.hour} and (to_mw is null or (from_mw < {failed.to_mw} and to_mw >= {failed.to_mw}))
  area:
    from: area_limits
    where: "{failed.section} like '23.3.1.2.2.%' and {failed.component} != 'start_up' and not is_corrected and market = {case.market} and threshold = cast({failed.threshold} as decimal(18, 2)) - cast({failed.reference} as decimal(18, 2)) and area in (select constrained_area from generator_days where generator_id = {failed.generator_id})"
  price:
    from: impact_results
    where: study = 'conduct' and failed and market = {case.market} and hour = {charged.hour} and coalesce(party_id = {case.party_id}, true) and group_id in (select unnest([constrained_area, 'rest_of_state']) from generator_days where generator_id = {charged.subject})
    order: group_id = 'rest_of_state', as_offered - threshold desc
  grounds:
    from: determinations
    where: action = 'sanction_economic_withholding' and coalesce(generator_id = {charged.subject}, party_id = {case.party_id}) and {case.market_day} between from_day and coalesce(to_day, from_day)
    latest_of: determination_id
    order: decided_on desc

account:
  - - "For {case.market_day}, {case.party_id} bid {failed.bid} for {failed.component} from its generator {failed.generator_id}, in the {case.market} market in {charged|hours}."
    - "The generator's reference level, the benchmark for its bids, was {level.value}, and the highest bid allowed was {failed.threshold}."
    - "The bid kept {charged.mw|range} out of the market. By {price.source}, that raised the price in {price.location} from {price.reference} to {price.as_offered}."
    - "On {grounds.decided_on} the ISO found that this conduct warrants a penalty."
  - - "The base amount is the capacity kept out times the generator's price in each of those hours: {charged.mw|range} at {charged.price|range}, or {case.base_amount} in all."

chain:
  - {step: Level, section: 23.3.1.4, says: "{level.value}, taken from {level.method}."}
  - step: Conduct
    section: "{failed.section}"
    outcome: over the limit
    says:
      - "The {failed.component} bid of {failed.bid} is above the threshold of {failed.threshold}, the level plus the {area.threshold} allowed while its area is constrained."
      - "The {failed.component} bid of {failed.bid} is above the threshold of {failed.threshold}."
  - step: Impact
    section: "{price.section}"
    outcome: over the limit
    says: "The price of {price.as_offered} is above the threshold of {price.threshold}, by {price.source}."

charts:
  - title: "{failed.generator_id}'s {failed.component} bid"
    shade: charged
    series:
      - {figure: piece.reference, label: Reference level, style: reference}
      - {figure: piece.threshold, label: Limit, style: threshold}
      - {figure: piece.bid, label: Bid, style: bid}
