"""Who owned a generator on a day, where it stood, and what was posted there."""

from datetime import timedelta

from tests.second.clock import HOUR, day_of
from tests.second.inputs import remembered

_STANDING = {
    "suspend_submissions", "revoke_increasing_bids", "impose_load_bid_measure",
    "rescind_load_bid_measure", "adjust_constrained_hours", "adjust_average_price",
    "impose_default_bid",
}  # fmt: skip


@remembered
def unit_on(inputs, generator, day):
    unit = inputs.in_force("generators", day, generator_id=generator)
    return unit if unit and day <= (unit.valid_to or day) else None


@remembered
def units_on(inputs, day):
    names = sorted({row.generator_id for row in inputs.rows("generators")})
    return [unit for name in names if (unit := unit_on(inputs, name, day))]


@remembered
def family_of(inputs, party, day):
    """One name for a Market Party and its Affiliates."""
    row = inputs.in_force("parties", day, party_id=party)
    return ("group", row.affiliate_group) if row and row.affiliate_group else ("party", party)


def family_units(inputs, party, day):
    family = family_of(inputs, party, day)
    return [u for u in units_on(inputs, day) if family_of(inputs, u.party_id, day) == family]


def is_in_city(unit):
    return unit.zone == "N.Y.C." if unit.in_city is None else unit.in_city


def _posted(inputs, kind, unit, *key):
    return inputs.get(kind, unit.ptid, *key) or inputs.get(kind, unit.zone, *key)


def lbmp_at(inputs, unit, market, hour):
    row = _posted(inputs, "lbmps", unit, market, hour)
    return row and row.lbmp


def adds_to_congestion(inputs, unit, market, hour):
    row = _posted(inputs, "lbmps", unit, market, hour)
    return None if row is None or row.congestion is None else row.congestion > 0


def ancillary_price_at(inputs, unit, market, hour, product):
    row = _posted(inputs, "ancillary_prices", unit, market, hour, product)
    return row and row.price


@remembered
def _constrained_hours(inputs, area, market, storm_watch):
    hours = set()
    for row in inputs.rows("constraints", area=area, market=market):
        if row.storm_watch if storm_watch else row.shadow_price > 0:
            hour = row.start.replace(minute=0, second=0)
            while hour < row.start + timedelta(minutes=float(row.minutes)):
                hours.add(hour)
                hour += HOUR
    return hours


def is_binding(inputs, unit, market, hour):
    return hour in _constrained_hours(inputs, unit.constrained_area, market, False)


def is_storm_watch(inputs, unit, market, hour):
    watched = _constrained_hours(inputs, unit.constrained_area, market, True)
    return market == "RT" and is_in_city(unit) and hour in watched


def covers(row, unit, market, hour, component=None):
    """Whether a determination bears on a generator's hour."""
    day = day_of(hour)
    first = row.from_day or day_of(row.hour)
    last = row.to_day or (day if row.action in _STANDING else first)
    named = (
        row.generator_id == unit.generator_id if row.generator_id else row.party_id == unit.party_id
    )
    return (
        named
        and first <= day <= last
        and row.hour in {None, hour}
        and row.market in {None, market}
        and (component is None or row.component in {None, component})
    )


def determined(inputs, action, unit, market, hour, component=None):
    rows = inputs.rows("determinations", action=action)
    return [row for row in rows if covers(row, unit, market, hour, component)]
