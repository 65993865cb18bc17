"""23.4.3.4 and 23.4.3.5: multipliers, and what was decided of each penalty."""

from fractions import Fraction
from itertools import product

from tests.second import withholding_penalties
from tests.second.clock import capability_period, months_after
from tests.second.dispatch import dispatch
from tests.second.figures import any_of, cents, decided, times, total
from tests.second.fleet import family_of, units_on
from tests.second.fuel_penalty import edition_on, fuel_penalty
from tests.second.inputs import Row
from tests.second.load_bids import load_bid

HALF_AGAIN = Fraction(3, 2)
FUEL_MINIMUM = 5000
_CHARGES = {
    "physical_withholding": withholding_penalties.physical_withholding,
    "economic_withholding": withholding_penalties.economic_withholding,
    "parameters": withholding_penalties.parameters,
    "other_information": withholding_penalties.other_information,
    "virtual": withholding_penalties.virtual,
    "dispatch": dispatch,
    "load_bid": load_bid,
}


def _instances(inputs, party, market, day):
    """(kind, whether it is due, base amount, TCC term)."""
    for kind, charged in _CHARGES.items():
        charges = [each for each in charged(inputs, party, market, day) if each[0] is not False]
        base = total(amount if is_due else decided(0, amount) for is_due, amount in charges)
        yield kind, any_of(is_due for is_due, _ in charges), base, 0
    yield "fuel", *fuel_penalty(inputs, party, market, day)


def _multiplier(inputs, penalty, earlier):
    if penalty.kind in {"dispatch", "virtual"}:
        return HALF_AGAIN if penalty.kind == "dispatch" else 1
    party, day = penalty.party_id, penalty.market_day
    similar = [row for row in earlier if row.kind == penalty.kind and row.market_day < day]
    if penalty.kind == "fuel":
        markets = {penalty.market} if edition_on(inputs, day) == "split" else {"DA", "RT"}
        recent = [row for row in similar if row.market_day >= months_after(day, -6)]
        return HALF_AGAIN if any(r.party_id == party and r.market in markets for r in recent) else 1
    days = {day} | {
        row.market_day
        for row in similar
        if row.market == penalty.market
        and family_of(inputs, row.party_id, row.market_day)
        == family_of(inputs, party, row.market_day)
    }

    def instances(periods_back):
        return sum(capability_period(d) >= capability_period(day) - periods_back for d in days)

    return 3 if instances(1) >= 4 else 2 if instances(2) >= 3 else 1


def _decide(inputs, penalty):
    """Determinations take effect by day of decision, then in the order loaded."""
    rows = inputs.rows("determinations", penalty_id=penalty.penalty_id)
    paid, is_fixed = 0, False
    for row in sorted(rows, key=lambda row: row.decided_on):
        if row.action == "impose_penalty":
            stated = (
                row.value
                if row.value is not None
                else penalty.amount
                if is_fixed
                else penalty.calculated_amount
            )
            penalty.status, penalty.amount, is_fixed = "imposed", stated, True
        elif row.action == "dispute_penalty":
            penalty.status = "disputed"
        elif row.action == "waive_penalty":
            penalty.status, penalty.amount = "waived", 0
        elif row.action == "record_payment":
            paid += row.value
        elif row.action == "refund_penalty":
            penalty.amount -= paid if row.value is None else row.value
            if penalty.amount <= 0:
                penalty.status, penalty.amount = "waived", 0


def _penalty(inputs, earlier, **terms):
    penalty = Row(**terms, status="proposed")
    penalty.multiplier = _multiplier(inputs, penalty, earlier)
    amount = total([times(penalty.base, penalty.multiplier), penalty.tcc])
    amount = amount if penalty.is_due else decided(0, amount)
    penalty.base_amount, penalty.tcc_amount = cents(penalty.base), cents(penalty.tcc)
    penalty.calculated_amount = 0 if penalty.is_due is False else amount and cents(max(amount, 0))
    penalty.amount = penalty.calculated_amount
    if penalty.kind == "fuel" and penalty.amount is not None and penalty.amount < FUEL_MINIMUM:
        penalty.status, penalty.amount = "below_minimum", 0
    _decide(inputs, penalty)
    return penalty


def penalties(inputs, days):
    """`is_due` is None where the tests could not be made. A decided penalty outlives its ground."""
    found, counted = [], list(inputs.rows("penalty_history"))
    for day in sorted(days):
        parties = {row.party_id for row in (*units_on(inputs, day), *inputs.rows("lse_loads"))}
        for party, market in product(sorted(parties | _named_in_decisions(inputs)), ("DA", "RT")):
            for kind, is_due, base, tcc in _instances(inputs, party, market, day):
                name = f"{kind}-{market}-{day}-{party}"
                if is_due is False and not inputs.rows("determinations", penalty_id=name):
                    continue
                who = {"penalty_id": name, "party_id": party, "market": market, "market_day": day}
                penalty = _penalty(
                    inputs, counted, **who, kind=kind, is_due=is_due, base=base, tcc=tcc
                )
                found.append(penalty)
                is_proposed = penalty.status == "proposed" and is_due and penalty.amount != 0
                if is_proposed or penalty.status in {"imposed", "disputed"}:
                    counted.append(penalty)
    return found


def _named_in_decisions(inputs):
    names = (row.penalty_id for row in inputs.rows("determinations") if row.penalty_id)
    return {name.split("-", 5)[-1] for name in names}
