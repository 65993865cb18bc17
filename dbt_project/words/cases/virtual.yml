# 23.4.3.3.4
table: penalties
column: amount
when: {kind: [virtual]}
title: "{case.party_id} gained on Virtual Load while it raised its generator's bids: a penalty of {case.amount}"

facts:
  gains:
    from: virtual_gains
    where: party_id = {case.party_id}
    order: gain desc, hour
  zone:
    from: virtual_gains
    where: party_id = {case.party_id} and zone = {gains.zone}
  failures:
    from: determinations
    where: action = 'fail_increasing_bid_test' and from_day = {case.market_day} and generator_id in (select generator_id from generator_days where party_id = {case.party_id})
    latest_of: determination_id
    order: decided_on desc
  revoked:
    from: determinations
    where: action = 'revoke_increasing_bids' and coalesce(generator_id = {failures.generator_id}, party_id = {case.party_id}) and coalesce(to_day >= {case.market_day}, true)
    latest_of: determination_id
    order: decided_on desc
  raised:
    from: increasing_bids
    where: generator_id = {failures.generator_id} and hour in (select hour from virtual_gains where party_id = {case.party_id})
    order: largest_increase desc

account:
  - - - "On {case.market_day}, {case.party_id} raised the real-time bids of its generator {failures.generator_id|list} by up to {raised.largest_increase} over its day-ahead bids, in {gains|hours}."
      - "On {case.market_day}, {case.party_id} raised the real-time bids of its generator {failures.generator_id|list} over its day-ahead bids, in {gains|hours}."
    - "The limit on such an increase is the ISO's own test, which bidtrace does not repeat. The ISO found that the bids failed it, and on {revoked.decided_on} revoked the right to raise them."
    - "In the same hours {case.party_id} held {gains.virtual_load_mw|range} of Virtual Load in {gains.zone|list}: energy bought day-ahead and sold back in real time, which gains when the real-time price rises. The tariff takes back that gain."
  - - "The base amount is that gain: bought at {gains.day_ahead_lbmp|range} and sold at {gains.real_time_lbmp|range}, or {case.base_amount} in all."

chain:
  - {step: Level, section: 23.4.7.2, says: "The generator's own day-ahead bid. The ISO makes this test, not bidtrace."}
  - {step: Conduct, section: 23.4.7.2, outcome: found, says: "The ISO found that {failures.generator_id|list} failed in {failures|hours}."}
  - {step: Impact, section: 23.4.3.3.4, outcome: not needed, says: "The penalty follows from the revocation of {revoked.decided_on}."}
  - step: Amount
    section: "{case.section}"
    says: "{gains.virtual_load_mw|range} × (real-time less day-ahead price) in each hour: {gains.gain|range} an hour, and {case.base_amount} in all."
  - {step: Multiplier, section: 23.4.3.3.4, outcome: "× {case.multiplier}", says: "This conduct has no multiplier."}

charts:
  - title: "Prices in {gains.zone}"
    shade: zone
    series:
      - {figure: zone.day_ahead_lbmp, label: Day-ahead price, style: reference}
      - {figure: zone.real_time_lbmp, label: Real-time price, style: bid}

lists:
  - title: The base amount, hour by hour
    each: gains
    by: hour
    says: "{row.hour}, {row.zone}: {row.virtual_load_mw}, bought at {row.day_ahead_lbmp} and sold at {row.real_time_lbmp}, gained {row.gain}."
  - title: Determinations
    each: failures
    says: &determination
      - "{?row.hour}On {row.decided_on}, {row.decided_by} {row.action} for {row.hour}: “{row.reason}”. {row|line}"
      - "On {row.decided_on}, {row.decided_by} {row.action}: “{row.reason}”. {row|line}"
  - {title: Determinations, each: revoked, says: *determination}
