# 23.4.3.3.1.1
table: penalties
column: amount
when: {kind: [physical_withholding]}
title: "{case.party_id} withheld capacity: a penalty of {case.amount}"

facts:
  worst:
    from: physical_withholding
    where: market = {case.market} and generator_id = {charged.subject} and hour = {charged.hour}
  hours:
    from: physical_withholding
    where: market = {case.market} and generator_id = {charged.subject}
  price:
    from: impact_results
    where: study = 'physical' and failed and test = 'lbmp' and market = {case.market} and party_id = {case.party_id}
    order: hour != {charged.hour}, as_offered - threshold desc

account:
  - - "For {case.market_day}, {case.party_id} kept {worst.withheld_mw} of its generator {worst.generator_id} out of the {case.market} market in {charged|hours}. The generator can make {worst.capability_mw}, and offered {worst.offered_mw}."
    - - "{?worst.exceeds_generator_limit}{?worst.is_constrained}Its limit on withholding was {worst.generator_limit_mw}: with its area constrained, the lower of {rules.withholding_generator_share|percent} of its capability and {rules.constrained_withholding_generator_mw}."
      - "{?worst.exceeds_generator_limit}Its limit on withholding was {worst.generator_limit_mw}: the lower of {rules.withholding_generator_share|percent} of its capability and {rules.withholding_generator_mw}."
      - "{?worst.is_constrained}With its affiliates it withheld {worst.party_withheld_mw}. Their limit was {worst.party_limit_mw} in all, and {rules.constrained_withholding_party_mw} in the constrained area."
      - "With its affiliates it withheld {worst.party_withheld_mw}. Their limit was {worst.party_limit_mw}: the lower of {rules.withholding_party_share|percent} of their capability and {rules.withholding_party_mw}."
    - "By {price.source}, the withholding raised the price in {price.location} from {price.reference} to {price.as_offered}."
  - - "The base amount is the capacity withheld times the generator's price in each of those hours: {charged.mw|range} at {charged.price|range}, or {case.base_amount} in all."

chain:
  - step: Level
    section: 23.3.1.1.1
    says: "A capability of {worst.capability_mw}, of which an outage excuses {worst.excused_mw}."
  - step: Conduct
    section: "{worst.section}"
    outcome: ["{?worst.failed}over the limit", "{worst.outcome}"]
    says: "Withholding {worst.withheld_mw} is {worst.reason}. It did not bid {worst.unbid_mw}, and priced {worst.economic_mw} out of the market."
  - step: Impact
    section: "{price.section}"
    outcome: over the limit
    says: "The price of {price.as_offered} is above the threshold of {price.threshold}, by {price.source}."

charts:
  - title: "{worst.generator_id}'s capacity"
    shade: charged
    series:
      - {figure: hours.capability_mw, label: Capability, style: other}
      - {figure: hours.generator_limit_mw, label: Generator's limit, style: threshold}
      - {figure: hours.withheld_mw, label: Withheld, style: bid}
