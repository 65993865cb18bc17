# 23.4.3.3.2
table: penalties
column: amount
when: {kind: [dispatch]}
title: "{case.party_id} did not follow dispatch: a penalty of {case.amount}"

facts:
  worst:
    from: dispatch_deviations
    where: failed and party_id = {case.party_id}
    order: abs(actual_mw - dispatch_mw) desc, start
  failing:
    from: dispatch_deviations
    where: failed and generator_id = {worst.generator_id}
  intervals:
    from: dispatch_deviations
    where: generator_id = {worst.generator_id}
  scheduled:
    from: generator_hours
    where: generator_id = {worst.generator_id} and market = 'RT' and hour = {worst.hour}
  price:
    from: impact_results
    where: study = 'dispatch' and failed and party_id = {case.party_id}
    order: hour != {worst.hour}, as_offered - threshold desc
  gains:
    from: dispatch_revenues
    where: party_id = {case.party_id} and is_charged is not false and added_revenue is distinct from 0
    order: added_revenue desc, hour

account:
  - - "On {case.market_day}, the ISO told {case.party_id}'s generator {worst.generator_id} to produce {worst.dispatch_mw}, and it produced {worst.actual_mw}. It deviated in {failing|hours}."
    - - "{?worst.excess_mw}It was {worst.excess_mw} over."
      - "It was {worst.shortfall_mw} short."
    - - "{?worst.generator_limit_mw}{?worst.excess_mw}Its limit was {worst.generator_limit_mw}: the lower of {rules.excess_generator_mw} and what it can move in {rules.excess_response_minutes}. A Market Party's limit is {rules.excess_party_mw}."
      - "{?worst.generator_limit_mw}{?worst.is_constrained}With its area constrained, its limit was {worst.generator_limit_mw}: the lower of {rules.constrained_shortfall_generator_mw} and what it can move in {rules.shortfall_response_minutes}. A Market Party's limit is {rules.constrained_shortfall_party_mw}."
      - "{?worst.generator_limit_mw}Its limit was {worst.generator_limit_mw}: the lower of {rules.shortfall_generator_mw} and what it can move in {rules.shortfall_response_minutes}. A Market Party's limit is {rules.shortfall_party_mw}."
      - "{?worst.excess_mw}The limit is at most {rules.excess_generator_mw} for a generator, and {rules.excess_party_mw} for a Market Party."
      - "{?worst.is_constrained}With its area constrained, the limit is at most {rules.constrained_shortfall_generator_mw} for a generator, and {rules.constrained_shortfall_party_mw} for a Market Party."
      - "The limit is at most {rules.shortfall_generator_mw} for a generator, and {rules.shortfall_party_mw} for a Market Party."
    - "By {price.source}, this moved the real-time price in {price.location} from {price.reference} to {price.as_offered}."
  - - "The base amount is the real-time revenue that this added, {case.base_amount}: in {gains|hours}, the price was {gains.lbmp_change|range} higher on the {gains.beyond_day_ahead_mw|range} that {gains.generator_id|list} produced beyond the day-ahead schedule."
    - "{worst.generator_id}'s day-ahead schedule was {scheduled.day_ahead_mw}."

chain:
  - {step: Level, section: "{worst.section}", says: "The ISO's instruction of {worst.dispatch_mw}, at {worst.start}."}
  - {step: Conduct, section: "{worst.section}", outcome: over the limit, says: "Output of {worst.actual_mw} is {worst.reason}, for {failing.minutes|sum} in all."}
  - step: Impact
    section: "{price.section}"
    outcome: over the limit
    says: "The price of {price.as_offered} is above the threshold of {price.threshold}, by {price.source}."
  - step: Amount
    section: "{case.section}"
    says: "{gains.from_price_change|sum} from the higher price + {gains.from_overproduction|sum} from overproduction + {gains.from_services|sum} from ancillary services = {case.base_amount}."
  - step: Multiplier
    section: 23.4.3.3.2
    outcome: × {case.multiplier}
    says: "Fixed for this conduct, even the first time. {case.base_amount} × {case.multiplier} = {case.calculated_amount}."

charts:
  - title: "{worst.generator_id}'s output"
    shade: failing
    series:
      - {figure: intervals.dispatch_mw, label: Instruction, style: reference}
      - {figure: intervals.actual_mw, label: Output, style: bid}

lists:
  - title: The base amount, hour by hour
    each: gains
    by: hour
    says: "{row.hour}, {row.generator_id}: {row.beyond_day_ahead_mw} × {row.lbmp_change} + {row.from_overproduction} from overproduction + {row.from_services} from ancillary services = {row.added_revenue}."
