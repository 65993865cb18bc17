"""Without one of a day's inputs, a figure is as it was, or blank, or on a named fallback."""

from tests.properties.editing import copied, on_last_day, remove, rows_of
from tests.properties.figures import changes, dollars, levels
from tests.second.clock import day_of

_GROUND = ("market_day", "party_id", "market", "kind")


def price(market, dice):
    """A bus falls back on its zone, so the two go together."""
    if rows := on_last_day(market, "lbmps"):
        lost, unit = dice.choice(rows), dice.choice(rows_of(market, "generators"))
        places = {u.get("ptid") for u in rows_of(market, "generators") if u["zone"] == unit["zone"]}
        wanted = {(place, lost["market"], lost["hour"]) for place in {*places, unit["zone"]}}
        remove(market, "lbmps", lambda r: (r["location"], r["market"], r["hour"]) in wanted)


def study(market, dice):
    """An hour that a study omits had no change, so the day's whole study goes."""
    if rows := on_last_day(market, "impact_studies"):
        lost = dice.choice(rows)
        gone = [r for r in rows if (r["study"], r["market"]) == (lost["study"], lost["market"])]
        remove(market, "impact_studies", gone.__contains__)


def agreed_costs(market, dice):
    name = dice.choice(rows_of(market, "generators"))["generator_id"]
    remove(market, "cost_data", lambda row: row["generator_id"] == name)


def fuel_index(market, _):
    remove(market, "fuel_prices", lambda r: (r["fuel"], r["date"]) == ("gas", str(market.days[-1])))


def fuel_cost(market, dice):
    lost = (dice.choice(rows_of(market, "generators"))["generator_id"], str(market.days[-1]))
    remove(market, "fuel_costs", lambda row: (row["generator_id"], row["date"]) == lost)


REMOVALS = (price, study, agreed_costs, fuel_index, fuel_cost)


def edited(market, dice, removal):
    market = copied(market)
    removal(market, dice)
    return market


def _names_a_fallback(old, new, removal):
    """A blend may have been carried forward already, for another of its fuels."""
    is_carried = removal is fuel_index and new["is_index_carried"]
    return is_carried or any(old[column] != new[column] for column in ("method", "reason"))


def _accepted_prices(rows_of):
    return [row["corrected_price"] for row in rows_of("fuel_submission_fates")]


def violations(before, after, day, removal):
    # With no invoice to disprove it, a submission that the ISO accepted counts, as its row says.
    takes_acceptance = removal is fuel_cost and _accepted_prices(before) != _accepted_prices(after)
    for basis in ("as_run", "corrected"):
        if basis == "corrected" and takes_acceptance:
            return []
        old, new = (levels(side) | levels(side, basis) for side in (before, after))
        if moved := [k for k in old.keys() & new.keys() if old[k]["value"] != new[k]["value"]]:
            unnamed = [
                key
                for key in moved
                if day_of(key[2]) == day and not _names_a_fallback(old[key], new[key], removal)
            ]
            return changes(*({key: side[key]["value"] for key in unnamed} for side in (old, new)))
    was, now = ({k: v for k, v in dollars(side).items() if k[0] == day} for side in (before, after))
    # A penalty whose test can no longer be made need not be proposed, but its ground stays open.
    may_go = {tuple(row[column] for column in _GROUND) for row in after("open_grounds")}
    if removal is study:
        # The named fallback: MW not shown to be physical withholding are charged as economic.
        lost = [k for k in was if k[-1] == "physical_withholding" and was[k] != now.get(k)]
        for key in lost:
            for side in (was, now):
                side.pop((*key[:-1], "economic_withholding"), None)
    kept = [
        key
        for key in was.keys() | now.keys()
        if now.get(key, 0) is not None and (key in now or (was[key] and key not in may_go))
    ]
    return changes(*({key: side.get(key, 0) for key in kept} for side in (was, now)))
