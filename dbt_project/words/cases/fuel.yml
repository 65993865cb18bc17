# 23.4.3.3.3
table: penalties
column: amount
when: {kind: [fuel]}
title: "{case.party_id} overstated its fuel cost: a penalty of {case.amount}"

facts:
  failed:
    from: conduct_flags
    where: basis = 'fuel_test' and failed and market = {case.market} and generator_id in (select generator_id from generator_days where party_id = {case.party_id})
    order: component != 'incremental', bid - threshold desc, hour
  failing:
    from: conduct_flags
    where: basis = 'fuel_test' and failed and market = {case.market} and generator_id = {failed.generator_id}
  claim:
    from: fuel_submission_fates
    where: is_inaccurate and market = {case.market} and generator_id = {failed.generator_id} and hour = {failed.hour}
  other_fuel:
    from: fuel_submission_fates
    where: is_inaccurate and fuel != actual_fuel and market = {case.market} and generator_id = {failed.generator_id} and hour = {failed.hour}
  as_run:
    from: conduct_flags
    where: basis = 'as_run' and market = {case.market} and generator_id = {failed.generator_id} and component = {failed.component} and (to_mw is null or (from_mw < {failed.to_mw} and to_mw >= {failed.to_mw}))
    order: hour != {failed.hour}
  stood:
    from: conduct_flags
    where: not failed and basis = 'as_run' and market = {case.market} and generator_id = {failed.generator_id} and hour = {failed.hour} and component = {failed.component} and (to_mw is null or (from_mw < {failed.to_mw} and to_mw >= {failed.to_mw}))
  tested:
    from: conduct_flags
    where: basis = 'fuel_test' and market = {case.market} and generator_id = {failed.generator_id} and component = {failed.component} and (to_mw is null or (from_mw < {failed.to_mw} and to_mw >= {failed.to_mw}))
  levels:
    from: reference_levels
    where: basis = 'as_run' and market = {case.market} and generator_id = {failed.generator_id} and component = {failed.component} and from_hour <= {failed.hour} and to_hour > {failed.hour} and (to_mw is null or (from_mw < {failed.to_mw} and to_mw >= {failed.to_mw}))
  true_level:
    from: reference_levels
    where: basis = 'fuel_test' and market = {case.market} and generator_id = {failed.generator_id} and component = {failed.component} and from_hour <= {failed.hour} and to_hour > {failed.hour} and (to_mw is null or (from_mw < {failed.to_mw} and to_mw >= {failed.to_mw}))
  area:
    from: area_limits
    where: "{failed.section} like '23.3.1.2.2.%' and {failed.component} != 'start_up' and not is_corrected and market = {case.market} and threshold = cast({failed.threshold} as decimal(18, 2)) - cast({failed.reference} as decimal(18, 2)) and area in (select constrained_area from generator_days where generator_id = {failed.generator_id})"
  price:
    from: impact_results
    where: study = 'fuel' and failed and test = 'lbmp' and source != 'levels' and market = {case.market} and party_id = {case.party_id}
    order: as_offered - threshold desc, hour
  between:
    from: impact_results
    where: study = 'fuel' and failed and source = 'levels' and market = {case.market} and party_id = {case.party_id}
    order: hour
  guarantee:
    from: impact_results
    where: study = 'fuel' and failed and test = 'guarantee' and market = {case.market} and party_id = {case.party_id}
  terms:
    from: fuel_penalty_terms
    where: market = {case.market} and party_id = {case.party_id}
  contracts:
    from: fuel_tcc_terms
    where: market = {case.market} and party_id = {case.party_id} and gain is distinct from 0
    order: gain desc, hour
  energy:
    from: fuel_energy_terms
    where: market = {case.market} and party_id = {case.party_id} and charge is distinct from 0
    order: charge desc, hour

account:
  - - - "{?other_fuel}For {case.market_day}, {case.party_id} told the ISO that its generator {claim.generator_id} would burn {claim.fuel} at {claim.price}. It really burned {claim.actual_fuel} at {claim.actual_price}."
      - "For {case.market_day}, {case.party_id} told the ISO that fuel ({claim.fuel}) for its generator {claim.generator_id} would cost {claim.price}. It really paid {claim.actual_price}."
    - "The claim raised the generator's reference level, the benchmark for its bids, from {true_level.value} to {levels.value}."
    - - "{?stood}So a {case.market} bid of {failed.bid} went unmitigated in {failing|hours}, when the highest bid allowed at the true cost was {failed.threshold}."
      - "It bid {failed.bid} in the {case.market} market in {failing|hours}, when the highest bid allowed at the true cost was {failed.threshold}."
    - - "By {price.source}, the bid raised the price in {price.location} from {price.reference} to {price.as_offered}."
      - "The market price, {between.threshold}, lay between the two levels."
      - "The bid raised its guarantee payments from {guarantee.reference} to {guarantee.as_offered}."
  - - - "{?terms.guarantee_change}The base amount is what it gained, {case.base_amount}: {terms.guarantee_change} in guarantee payments and {terms.energy_change} on its energy."
      - "The base amount is what it gained: {energy.mwh|sum} sold at {energy.price_change|range} more, or {case.base_amount}."
    - "{?case.tcc_amount}It also held {contracts.mw|range} of congestion contracts (TCCs), which paid {contracts.spread_change|range} more in {contracts|hours}."

chain:
  - step: Level
    section: 23.3.1.4.7
    says: "{levels.value} on the fuel cost claimed, and {true_level.value} on the true one. That is from {true_level.method}, at the true fuel price."
  - step: Conduct
    section: "{failed.section}"
    outcome: over the limit
    says:
      - "The {failed.component} bid of {failed.bid} is above the true threshold of {failed.threshold}, the level plus the {area.threshold} allowed while its area is constrained. The claim had lifted that to {stood.threshold}."
      - "The {failed.component} bid of {failed.bid} is above the true threshold of {failed.threshold}. The claim had lifted that to {stood.threshold}."
      - "The {failed.component} bid of {failed.bid} is above the true threshold of {failed.threshold}."
  - step: Impact
    section: ["{price.section}", "{between.section}", "{guarantee.section}"]
    outcome: over the limit
    says:
      - "The price of {price.as_offered} is above the threshold of {price.threshold}, by {price.source}."
      - "The price of {between.threshold} lies between {between.reference} and {between.as_offered}."
      - "Guarantee payments of {guarantee.as_offered} are above the threshold of {guarantee.threshold}."
  - step: Amount
    section: "{case.section}"
    says: "{terms.energy_change} on energy + {terms.guarantee_change} in guarantee payments = a base amount of {case.base_amount}."
  - step: Multiplier
    section: "{case.section}"
    outcome: × {case.multiplier}
    says:
      - "{?multiplied}A repeat within {rules.fuel_repeat_months}. {case.base_amount} × {case.multiplier} + {case.tcc_amount} on TCCs = {case.calculated_amount}."
      - "No fuel penalty in the {rules.fuel_repeat_months} before. {case.base_amount} + {case.tcc_amount} on TCCs = {case.calculated_amount}."

charts:
  - title: "{failed.generator_id}'s {failed.component} bid"
    shade: failing
    series:
      - {figure: as_run.reference, label: Level on the claim, style: other}
      - {figure: tested.reference, label: True level, style: reference}
      - {figure: tested.threshold, label: Limit on the true level, style: threshold}
      - {figure: as_run.bid, label: Bid, style: bid}

lists:
  - title: The base amount, hour by hour
    each: energy
    by: hour
    says: "{row.hour}, {row.generator_id}: {row.mwh} × {row.price_change} = {row.charge}."
