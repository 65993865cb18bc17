# 23.4.3.2: conduct that has no numeric test, and rests on the ISO's finding.
table: penalties
column: amount
when: {kind: [parameters, other_information]}
title:
  - "{?parameters}{case.party_id} changed operating parameters without justification: a penalty of {case.amount}"
  - "{case.party_id} gave the ISO inaccurate information: a penalty of {case.amount}"

facts:
  parameters: {from: penalties, where: "penalty_id = {case.penalty_id} and kind = 'parameters'"}
  grounds:
    from: determinations
    where: action = 'sanction_' || {case.kind} and generator_id = {charged.subject} and market = {case.market} and {case.market_day} between from_day and coalesce(to_day, from_day)
    latest_of: determination_id
    order: decided_on desc
  hours:
    from: generator_hours
    where: generator_id = {charged.subject} and market = {case.market}

account:
  - - - "{?parameters}The ISO found that {case.party_id} changed the operating parameters of its generator {charged.subject|list} without justification, in the {case.market} market on {case.market_day}."
      - "The ISO found that {case.party_id} gave it inaccurate information, other than on fuel, about its generator {charged.subject|list}, in the {case.market} market on {case.market_day}."
    - "The ISO's reason, given on {grounds.decided_on}: “{grounds.reason}”."
    - "The tariff sets no numeric limit for this conduct. The ISO put the capacity affected at {charged.mw|range}, in {charged|hours}."
  - - "The base amount is that capacity times the generator's price in each hour, {charged.price|range}: {case.base_amount}."

chain:
  - {step: Level, section: 23.4.3.2, outcome: not needed, says: "No reference level is used."}
  - {step: Conduct, section: 23.4.3.2, outcome: found, says: "By the ISO's finding of {grounds.decided_on}."}
  - {step: Impact, section: 23.4.3.2, outcome: found, says: "The finding gives {charged.mw|range}. bidtrace makes no test of its own."}

charts:
  - title: "The price at {charged.subject}"
    shade: charged
    series:
      - {figure: hours.lbmp, label: LBMP, style: bid}
