"""23.3.1.4.1.1, 23.3.1.4.1.2 and 23.3.1.4.4.1: levels from the previous 90 days."""

from collections import defaultdict
from math import ceil, floor

from tests.second.account import STANDING_TERMS, account, hours_on_record
from tests.second.clock import DAY, HOUR, day_of, end_of, hour_beginning, is_business_day
from tests.second.figures import cents, mean, median
from tests.second.fleet import is_binding, lbmp_at, unit_on
from tests.second.fuel import adjusted, fuel_of
from tests.second.inputs import Row, remembered
from tests.second.knowledge import is_known_decided

BLOCK_MW = 10
LOWEST_PRICE = 15
ENOUGH_HOURS = 10
ENOUGH_STARTS = 3


def block_of(mw):
    """Block 0 is (0, 10]."""
    return ceil(mw / BLOCK_MW) - 1


def pieces(steps, low=0, high=None):
    """Steps cut at the edges of the blocks, as (from MW, to MW, price)."""
    for start, end, price in steps:
        start, end = max(start, low), end if high is None else min(end, high)
        while start < end:
            edge = min(end, (floor(start / BLOCK_MW) + 1) * BLOCK_MW)
            yield start, edge, price
            start = edge


def down_time_band(down_hours):
    return (
        None
        if down_hours is None
        else "hot"
        if down_hours < 8
        else "warm"
        if down_hours < 48
        else "cold"
    )


def hours_into_next_day(own):
    left = (end_of(own.day) - own.hour) // HOUR
    return max(0, ceil(own.min_run_hours or 0) - left)


def _window(inputs, generator, market, day):
    hours = hours_on_record(inputs, generator, market)
    past = (
        account(inputs, generator, market, h) for h in hours if day - 90 * DAY <= day_of(h) < day
    )
    return [own for own in past if own.unit]


@remembered
def _completing_a_run(inputs, generator, market):
    """The hours that complete the minimum run time of the day before's commitment."""
    every = (
        account(inputs, generator, market, h) for h in hours_on_record(inputs, generator, market)
    )
    return {
        hour
        for own in every
        if own.started
        for n in range(hours_into_next_day(own))
        if day_of(hour := end_of(own.day) + n * HOUR) == own.day + DAY
    }


def _is_competitive(inputs, own):
    is_directed = own.commitment in {"daru", "sre", "oom"}
    return not (is_directed or own.mitigated or is_binding(inputs, own.unit, own.market, own.hour))


def _bids_accepted(inputs, own):
    """(component, block or band, value) for each part of the hour's bid that counts."""
    is_committed = own.is_running and not own.is_self_committed
    has_next_day_costs = (
        own.market == "DA" and own.bid.start_up_cost is not None and hours_into_next_day(own)
    )
    if is_committed and own.started and own.start_up_cost is not None and not has_next_day_costs:
        yield "start_up", down_time_band(own.down_hours), own.start_up_cost
    if not (is_business_day(own.day) and 6 <= hour_beginning(own.hour) <= 21):
        return
    for row in inputs.rows(
        "ancillary_bids", generator_id=own.generator, market=own.market, hour=own.hour
    ):
        sold = inputs.get("ancillary_schedules", own.generator, own.market, own.hour, row.product)
        if sold and sold.scheduled_mw > 0:
            yield row.product, None, row.price
    if not own.is_running:
        return
    accepted = pieces(own.steps, own.self_scheduled, own.scheduled)
    for block, price in {block_of(high): price for _, high, price in accepted}.items():
        if price >= LOWEST_PRICE:
            yield "incremental", block, price
    if is_committed and own.min_gen_mw > 0:
        rate = own.min_gen_cost / own.min_gen_mw
        if rate >= LOWEST_PRICE and own.hour not in _completing_a_run(
            inputs, own.generator, own.market
        ):
            yield "min_gen", None, rate
    for term in (*STANDING_TERMS, "ramp_mw_per_min"):
        if getattr(own, term) is not None:
            yield term, None, getattr(own, term)
    if own.bid.min_gen_mw is not None:
        yield "min_gen_mw", None, own.min_gen_mw


@remembered
def observations(inputs, generator, market, day, known):
    """By component, the accepted bids; under 'lbmp', the prices when dispatched."""
    found = defaultdict(list)
    for own in _window(inputs, generator, market, day):
        scope = (known, own.unit, market, own.hour)
        seen = []
        if own.bid and _is_competitive(inputs, own):
            seen = [
                each
                for each in _bids_accepted(inputs, own)
                if not is_known_decided(inputs, "exclude_bids", *scope, each[0])
            ]
        price = lbmp_at(inputs, own.unit, market, own.hour)
        if (
            own.is_running
            and price is not None
            and price >= LOWEST_PRICE
            and own.commitment not in {"sre", "oom"}
            and own.hour not in _completing_a_run(inputs, generator, market)
            and not is_known_decided(inputs, "exclude_lbmps", *scope)
        ):
            seen.append(("lbmp", None, price))
        for component, place, value in seen:
            then = fuel_of(inputs, generator, market, own.hour, known, True)
            found[component].append(Row(place=place, value=value, then=then, hour=own.hour))
    return found


def _usable(unit, seen, now, enough):
    """23.3.1.4.7.9: today's fuel alone if it has enough history, else every fuel."""
    seen = [row for row in seen if adjusted(unit, 0, now, row.then.price) is not None]
    on_own_fuel = [row for row in seen if row.then.name == now.name]
    return next((rows for rows in (on_own_fuel, seen) if len(rows) >= enough), [])


def bid_based(unit, seen, now, enough=ENOUGH_HOURS):
    values = [adjusted(unit, r.value, now, r.then.price) for r in _usable(unit, seen, now, enough)]
    return cents(min(mean(values), median(values))) if values else None


def lbmp_based(inputs, generator, market, day, known, now):
    unit = unit_on(inputs, generator, day)
    seen = _usable(
        unit, observations(inputs, generator, market, day, known)["lbmp"], now, ENOUGH_HOURS
    )
    lowest = sorted(seen, key=lambda row: (row.value, row.hour))[: ceil(len(seen) / 4)]
    return cents(mean(adjusted(unit, r.value, now, r.then.price) for r in lowest)) if seen else None
