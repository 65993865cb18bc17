"""23.3.1.4.7: the fuel and price behind an hour's levels."""

from fractions import Fraction
from typing import NamedTuple

from tests.second.clock import close_of, day_of, months_after
from tests.second.fleet import determined, unit_on
from tests.second.inputs import remembered
from tests.second.knowledge import decisions_known, index_price, is_known_decided, known_for

SCREEN = Fraction(3, 2)
USUAL_SHARE = Fraction(9, 10)


class Fuel(NamedTuple):
    name: str | None
    price: Fraction | None


def adjusted(unit, value, now, then):
    share = 0 if now.name is None else USUAL_SHARE if unit.fuel_share is None else unit.fuel_share
    if share == 0:
        return value
    if now.price is None or then is None or then <= 0:
        return None
    return value * (1 - share + share * now.price / then)


@remembered
def used_submission(inputs, generator, market, hour):
    """The latest timely submission that passed the screen, as it first came."""
    unit, known = unit_on(inputs, generator, day_of(hour)), known_for(inputs, market, hour, False)

    def is_decided(action):
        return is_known_decided(inputs, action, known, unit, market, hour)

    def is_usable(row):
        if row.submitted_at >= close_of(market, hour) or is_decided("reject_submission"):
            return False
        if row.channel == "direct" or is_decided("accept_submission"):
            return True
        index = index_price(inputs, row.fuel, day_of(hour), known)
        passes = index is not None and row.price <= SCREEN * index
        return passes and not _is_suspended(inputs, unit, day_of(hour), known)

    rows = inputs.rows("fuel_submissions", generator_id=generator, market=market, hour=hour)
    usable = [row.versions[0] for row in rows if is_usable(row.versions[0])]
    return max(usable, key=lambda row: row.submitted_at, default=None)


def _is_suspended(inputs, unit, day, known):
    """23.3.1.4.7.8: six months for a party's first occurrence, and a year for each later one."""
    occurrences = 0
    for row in sorted(
        decisions_known(inputs, "suspend_submissions", known), key=lambda r: r.decided_on
    ):
        owner = row.party_id or unit_on(inputs, row.generator_id, row.from_day).party_id
        if owner == unit.party_id:
            occurrences += 1
            longest = 6 if occurrences == 1 else 12
            ends = months_after(row.from_day, int(min(longest, row.value or longest)))
            if row.generator_id in {None, unit.generator_id} and day < ends:
                return True
    return False


def accepted_submission(inputs, generator, market, hour, known, is_history):
    """23.3.1.4.7.5 and 23.3.1.4.7.7. One accepted after the close must have been accurate."""
    when, accepted = (unit_on(inputs, generator, day_of(hour)), market, hour), []
    for row in inputs.rows("fuel_submissions", generator_id=generator, market=market, hour=hour):
        is_timely = row.submitted_at < close_of(market, hour)
        actions = ["accept_late_submission", *(["accept_submission"] if is_timely else [])]
        is_accepted = any(determined(inputs, action, *when) for action in actions)
        was_known = any(is_known_decided(inputs, action, known, *when) for action in actions)
        if known.is_corrected and is_accepted:
            accepted += [v for v in row.versions if not _actual_fuel_if_other(inputs, v)][-1:]
        elif was_known and (is_timely or is_history):
            accepted.append(row.versions[0])
    return max(accepted, key=lambda row: row.submitted_at, default=None)


def indexed_fuel(inputs, generator, market, hour, known):
    day = day_of(hour)
    name, then = unit_on(inputs, generator, day).fuel, known_for(inputs, market, hour, False)
    return Fuel(name, name and index_price(inputs, name, day, then, known))


@remembered
def fuel_of(inputs, generator, market, hour, known, is_history=False):
    """`known` is that of the hour itself, or of a later hour to which it is history."""
    rows = [
        accepted_submission(inputs, generator, market, hour, known, is_history),
        used_submission(inputs, generator, market, hour),
    ]
    if row := max(filter(None, rows), key=lambda row: row.submitted_at, default=None):
        return Fuel(row.fuel, row.price)
    return indexed_fuel(inputs, generator, market, hour, known)


def actual_fuel_if_misstated(inputs, generator, market, hour):
    """23.4.3.3.3: what was burned, if a used submission named another fuel or a higher price."""
    row = used_submission(inputs, generator, market, hour)
    return row and _actual_fuel_if_other(inputs, row)


def _actual_fuel_if_other(inputs, row):
    costs = inputs.rows("fuel_costs", generator_id=row.generator_id, date=day_of(row.hour))
    if not costs:
        return None
    own = [cost for cost in costs if cost.fuel == row.fuel]
    actual = max(own or costs, key=lambda cost: cost.price)
    return Fuel(actual.fuel, actual.price) if not own or row.price > actual.price else None
