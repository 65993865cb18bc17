# 23.4.4
table: penalties
column: amount
when: {kind: [load_bid]}
title: "{case.party_id} bought too much of its load in real time: a penalty of {case.amount}"

facts:
  worst:
    from: load_bid_charges
    where: party_id = {case.party_id} and zone = {charged.subject} and hour = {charged.hour}
  hours:
    from: load_bid_charges
    where: party_id = {case.party_id} and zone = {charged.subject}
  grounds:
    from: determinations
    where: action = 'impose_load_bid_measure' and party_id = {case.party_id} and decided_on <= {case.market_day}
    latest_of: determination_id
    order: decided_on desc

account:
  - - "On {case.market_day}, {case.party_id} bought too much of its load in {worst.zone} in real time in {charged|hours}: {worst.real_time_mw} in the costliest of them."
    - "A measure that the ISO imposed on {grounds.decided_on} allowed it {worst.allowance_mw}, its Allowance Level."
  - - "The base amount is the excess times the zone's real-time price in each of those hours: {charged.mw|range} at {charged.price|range}, or {case.base_amount} in all."

chain:
  - {step: Level, section: 23.4.4.3, says: "An Allowance Level of {worst.allowance_mw}."}
  - {step: Conduct, section: 23.4.4.2.3, outcome: over the limit, says: "Real-time purchases of {worst.real_time_mw} are {worst.penalty_level_mw} above it."}
  - {step: Impact, section: 23.4.4.2, outcome: found, says: "The ISO weighed it in imposing the measure, on {grounds.decided_on}."}

charts:
  - title: "Purchases in {worst.zone}"
    shade: charged
    series:
      - {figure: hours.allowance_mw, label: Allowance Level, style: threshold}
      - {figure: hours.real_time_mw, label: Bought in real time, style: bid}
