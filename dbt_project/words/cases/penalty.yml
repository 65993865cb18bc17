# What every penalty shares. The file of its kind comes first, and tells the conduct.
table: penalties
column: amount
title: "{case.party_id}: a penalty of {case.amount}"

facts:
  earlier:
    from: earlier_instances
    where: penalty_id = {case.penalty_id} and if({case.kind} = 'fuel', makes_fuel_repeat, is_same_market and {case.kind} not in ('dispatch', 'virtual'))
    order: earlier_day
  provisional:
    from: earlier_instances
    where: penalty_id = {case.penalty_id} and is_provisional and if({case.kind} = 'fuel', makes_fuel_repeat, is_same_market and {case.kind} not in ('dispatch', 'virtual'))
    order: earlier_day
  multiplied:
    from: penalties
    where: penalty_id = {case.penalty_id} and multiplier != 1
  moved:
    from: penalties
    where: penalty_id = {case.penalty_id} and status in ('imposed', 'disputed') and amount is distinct from calculated_amount
  proposed: {from: penalties, where: "penalty_id = {case.penalty_id} and status = 'proposed'"}
  too_small: {from: penalties, where: "penalty_id = {case.penalty_id} and status = 'below_minimum'"}
  waived: {from: penalties, where: "penalty_id = {case.penalty_id} and status = 'waived'"}
  disputed: {from: penalties, where: "penalty_id = {case.penalty_id} and status = 'disputed'"}
  rulings:
    from: determinations
    where: penalty_id = {case.penalty_id}
    latest_of: determination_id
    order: decided_on desc, load_order desc
  grounds:
    from: determinations
    where: "false"
  charged:
    from: base_penalty_hours
    where: kind = {case.kind} and party_id = {case.party_id} and market = {case.market} and is_charged is not false
    order: charge desc, hour, subject

account:
  - - - "{?multiplied}{?case.tcc_amount}Because the same conduct by {earlier.earlier_party_id|list} on {earlier.earlier_day|list} also has a penalty, the base amount is multiplied by {case.multiplier}. Then the {case.tcc_amount} gained on the TCCs is added, which gives {case.calculated_amount}."
      - "{?multiplied}Because the same conduct by {earlier.earlier_party_id|list} on {earlier.earlier_day|list} also has a penalty, the base amount is multiplied by {case.multiplier}, which gives {case.calculated_amount}."
      - "{?multiplied}The tariff multiplies the base amount by {case.multiplier} for this conduct, which gives {case.calculated_amount}."
      - "{?case.tcc_amount}No multiplier applies. The {case.tcc_amount} gained on the TCCs is added, which gives {case.calculated_amount}."
      - "{?moved}No multiplier applies, so today's inputs give {case.calculated_amount}."
      - "No multiplier applies, so the penalty comes to {case.calculated_amount}."
    - "{?multiplied}The ISO has yet to impose the penalty for {provisional.earlier_day|list}, so the multiplier may fall."
    - - "{?too_small}That is below the tariff's minimum of {rules.fuel_penalty_minimum_usd}, so nothing is due."
      - "{?waived}The ISO has waived it, so nothing is due."
      - "{?moved}But the ISO has already fixed the sum, and a corrected input does not move it: {case.amount} stands as imposed until the ISO decides otherwise."
      - "{?disputed}{case.party_id} disputes it."
      - "{?proposed}This penalty is only proposed: nothing is owed until the ISO imposes it."
      - "The ISO has imposed it."

chain:
  - step: Amount
    section: "{case.section}"
    says:
      - "{charged.mw|range} × {charged.price|range} in {charged|hours}: a base amount of {case.base_amount}."
      - "A base amount of {case.base_amount}."
  - step: Multiplier
    section: 23.4.3.4
    outcome: × {case.multiplier}
    says:
      - "{?multiplied}With {earlier|count} earlier penalties in the Capability Periods that count, {case.base_amount} × {case.multiplier} = {case.calculated_amount}."
      - "Too few earlier penalties to raise it: {earlier|count}."
      - "No earlier penalty raises it."
  - step: Decision
    section: 23.4.3.2
    outcome: "{case.status}"
    says:
      - "{case.amount} stands. On {rulings.decided_on} the ISO {rulings.action}."
      - "{?too_small}Nothing is due."
      - "The ISO has yet to impose or waive {case.amount}."

lists:
  - title: The base amount, hour by hour
    each: charged
    by: hour
    says: "{row.hour}, {row.subject}, {row.product}: {row.mw} × {row.price} = {row.charge}."
  - title: Earlier penalties that count
    each: earlier
    says:
      - "{?row.is_provisional}{row.earlier_party_id}, {row.earlier_market}, {row.earlier_day|figure}: not yet imposed, so it counts provisionally."
      - "{row.earlier_party_id}, {row.earlier_market}, {row.earlier_day|figure}: imposed."
  - title: Determinations
    each: grounds
    says: &determination
      - "{?row.hour}On {row.decided_on}, {row.decided_by} {row.action} for {row.hour}: “{row.reason}”. {row|line}"
      - "On {row.decided_on}, {row.decided_by} {row.action}: “{row.reason}”. {row|line}"
  - {title: Determinations, each: rulings, says: *determination}
  - {title: Doubts, says: "{?case.doubts}Note that {case.doubts}."}
  - {title: Doubts, says: "{?case.lacks_price}The amount cannot be worked out: {case.lacks}."}
