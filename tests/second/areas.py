"""23.3.1.2.2: when a Constrained Area's threshold applies, and what it is."""

from fractions import Fraction

from tests.second.clock import DAY, day_of, hours_of, months_after
from tests.second.figures import cents, mean
from tests.second.fleet import is_binding, is_in_city, is_storm_watch, units_on
from tests.second.fuel import Fuel, adjusted
from tests.second.inputs import remembered
from tests.second.knowledge import index_price, known_for

NO_CONSTRAINED_HOURS = "the formula does not apply"


def is_constrained(inputs, own):
    """23.3.1.2.2.1 to 23.3.1.2.2.3."""
    unit, when = own.unit, (own.market, own.hour)
    if not unit.constrained_area:
        return False
    is_directed = own.market == "RT" and is_in_city(unit) and own.commitment in {"oom", "sre"}
    return is_directed or is_binding(inputs, unit, *when) or is_storm_watch(inputs, unit, *when)


@remembered
def area_threshold(inputs, area, market, day):
    if posted := inputs.in_force("area_thresholds", day, area=area, market=market):
        return posted.threshold
    last = day.replace(day=1)
    first = months_after(last, -12)
    hours = [hour for n in range((last - first).days) for hour in hours_of(first + n * DAY)]
    if len(inputs.rows("lbmps", market=market)) < len(hours) / 2:
        return None
    units = [unit for unit in units_on(inputs, day) if unit.constrained_area == area]
    by_hour = [p for hour in hours if (p := _prices_today(inputs, units, market, hour, day))]
    prices = [price for each in by_hour for price in each]
    if len(by_hour) < Fraction(9, 10) * len(hours):
        return None
    counted = [
        row
        for row in inputs.rows("constraints", area=area, market=market)
        if first <= day_of(row.start) < last
        and (row.shadow_price > 0 or (row.storm_watch and any(map(is_in_city, units))))
    ]
    constrained_hours = sum(row.minutes for row in counted) / Fraction(60)
    if not constrained_hours:
        return NO_CONSTRAINED_HOURS
    return cents(Fraction(2, 100) * mean(prices) * 8760 / constrained_hours)


@remembered
def _priced_days(inputs, location, market):
    return {day_of(row.hour) for row in inputs.rows("lbmps", location=location, market=market)}


def _prices_today(inputs, units, market, hour, day):
    """An hour's prices at the day's fuel. A bus with no prices on a day stands at its zone."""
    places = {
        unit.ptid if day_of(hour) in _priced_days(inputs, unit.ptid, market) else unit.zone
        for unit in units
    }
    posted = filter(None, (inputs.get("lbmps", place, market, hour) for place in places))
    largest = max(units, key=lambda unit: (bool(unit.fuel), unit.capability_mw))
    known = known_for(inputs, market, hours_of(day)[0], False)
    now = Fuel(largest.fuel, index_price(inputs, largest.fuel, day, known))
    then = index_price(inputs, largest.fuel, day_of(hour), known)
    prices = (adjusted(largest, row.lbmp, now, then) for row in posted)
    return [price for price in prices if price is not None]
