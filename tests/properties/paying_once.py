"""No mitigation raises a payment, and no MW or start is paid or charged twice."""

from collections import Counter
from decimal import Decimal
from fractions import Fraction

from tests.properties.editing import on_last_day
from tests.properties.figures import dollars
from tests.second.conduct import MAXIMA, day_accounts
from tests.second.fleet import lbmp_at, unit_on
from tests.second.inputs import Inputs

RISE = 1_000_000


def raise_start_up_bids(market):
    for bid in on_last_day(market, "bids"):
        if "start_up_cost" in bid:
            bid["start_up_cost"] = str(Decimal(bid["start_up_cost"]) + RISE)


def starts_paid_twice(market, before, after):
    """With every start dearer by RISE, the guarantees rise by no more than RISE for each run."""
    inputs, day, gains = Inputs(market.loads), market.days[-1], Counter()
    old = dollars(before)
    for key, figure in dollars(after).items():
        if (key[0], key[-1]) == (day, "guarantee_as_offered") and None not in (figure, old[key]):
            gains[key[1]] += figure - old[key]

    def runs(name):
        return max(
            sum(own.started for own in day_accounts(inputs, name, m, day)) for m in ("DA", "RT")
        )

    return [
        f"{name} gains {gain} on {runs(name)} runs"
        for name, gain in gains.items()
        if gain > RISE * runs(name)
    ]


def raised_by_mitigation(rows_of):
    payments = [
        f"{row['generator_id']} {row['market']} {row['market_day']}: guarantee raised"
        for row in rows_of("settlements")
        if None not in (row["guarantee_mitigated"], row["guarantee_as_offered"])
        and row["guarantee_mitigated"] > row["guarantee_as_offered"]
    ]
    return payments + [
        f"{row['generator_id']} {row['market']} {row['hour']}: {row['component']} raised"
        for row in rows_of("mitigated_bids")
        if row["component"] not in MAXIMA and (row["default_bid"] or 0) > max(row["bid"], 0)
    ]


def megawatts_charged_twice(market, rows_of):
    """The two withholding penalties together charge no more than the idle MW were worth."""
    inputs, room = Inputs(market.loads), Counter()
    for row in rows_of("physical_withholding"):
        unit = unit_on(inputs, row["generator_id"], row["market_day"])
        price = lbmp_at(inputs, unit, row["market"], row["hour"]) or 0
        idle = row["capability_mw"] if row["withheld_mw"] is None else row["withheld_mw"]
        room[row["market_day"], row["market"], unit.party_id] += Fraction(idle) * max(price, 0)
    sells_reserves = {row.generator_id for row in inputs.rows("ancillary_bids")}
    for row in rows_of("penalties"):
        if row["kind"].endswith("withholding") and row["base_amount"] is not None:
            room[row["market_day"], row["market"], row["party_id"]] -= Fraction(row["base_amount"])
    return [
        f"{party} {name} {day}: charged {float(-left):.2f} more than it withheld"
        for (day, name, party), left in room.items()
        if left < -Fraction(1, 100)
        and not any(unit_on(inputs, seller, day).party_id == party for seller in sells_reserves)
    ]
