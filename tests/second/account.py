"""What a generator offered and did in one hour of one market."""

from fractions import Fraction
from itertools import pairwise

from tests.second.clock import HOUR, day_of
from tests.second.fleet import determined, unit_on
from tests.second.inputs import Row, remembered

SOUGHT_HOURS = 31 * 24
STANDING_TERMS = ("min_run_hours", "min_down_hours", "start_up_hours", "max_stops")


@remembered
def days_with(inputs, kind, market):
    return {day_of(row.hour) for row in inputs.rows(kind, market=market)}


@remembered
def hours_on_record(inputs, generator, market):
    wanted = {"generator_id": generator, "market": market}
    return sorted({r.hour for kind in ("bids", "schedules") for r in inputs.rows(kind, **wanted)})


def scheduled_mw(inputs, generator, market, hour):
    row = inputs.get("schedules", generator, market, hour)
    if row:
        return row.scheduled_mw
    has_schedules = day_of(hour) in days_with(inputs, "schedules", market)
    return Fraction() if has_schedules and inputs.get("bids", generator, market, hour) else None


def day_ahead_mw(inputs, generator, hour):
    return scheduled_mw(inputs, generator, "DA", hour) or Fraction()


@remembered
def account(inputs, generator, market, hour):
    bid = inputs.get("bids", generator, market, hour)
    schedule = inputs.get("schedules", generator, market, hour) or Row()
    scheduled = scheduled_mw(inputs, generator, market, hour)
    started = schedule.started
    if started is None:
        before = scheduled_mw(inputs, generator, market, hour - HOUR)
        started = bool(scheduled and scheduled > 0 and before is not None and before <= 0)
    own = Row(
        unit=unit_on(inputs, generator, day_of(hour)),
        generator=generator,
        market=market,
        hour=hour,
        day=day_of(hour),
        bid=bid,
        scheduled=scheduled,
        actual=schedule.actual_mw,
        output=scheduled if schedule.actual_mw is None else schedule.actual_mw,
        is_running=bool(scheduled and scheduled > 0),
        commitment=schedule.commitment,
        mitigated=bool(schedule.mitigated),
        started=started,
        down_hours=_down_hours(inputs, generator, market, hour),
        is_fixed=bool(bid and bid.schedule_type == "self_fixed"),
        steps=_steps(bid) if bid else [],
        min_gen_mw=(bid and bid.min_gen_mw) or Fraction(),
        min_gen_cost=(bid and bid.min_gen_cost) or Fraction(),
    )
    is_flexible_self = bool(bid and bid.schedule_type == "self_flexible" and own.is_running)
    own.is_self_committed = own.commitment == "self" or own.is_fixed or is_flexible_self
    own.self_scheduled = _self_scheduled(own)
    own.offered = _offered(own)
    standing = inputs.in_force("commitment_data", own.day, generator_id=generator) or Row()
    for term in STANDING_TERMS:
        hourly = bid and getattr(bid, term)
        setattr(own, term, getattr(standing, term) if bid and hourly is None else hourly)
    own.ramp_mw_per_min = bid and bid.ramp_mw_per_min
    own.start_up_cost = bid and bid.start_up_cost
    if bid and bid.start_up_cost is None:
        own.start_up_cost = _on_curve(standing, own.down_hours)
    return own


def _steps(bid):
    """(from MW, to MW, price), within the minimum generation and the upper limit."""
    points = [(getattr(bid, f"mw_{n}"), getattr(bid, f"price_{n}")) for n in range(1, 12)]
    points = [(mw, price) for mw, price in points if mw is not None]
    steps, low = [], bid.min_gen_mw or Fraction()
    for mw, price in points:
        high = min(mw, bid.upper_limit_mw)
        if high > low:
            steps.append((low, high, price))
            low = high
    return steps


def _self_scheduled(own):
    if not own.is_running or not own.is_self_committed:
        return Fraction()
    if own.is_fixed or not own.bid or own.bid.schedule_type == "iso_fixed":
        return own.scheduled
    stated = own.bid.self_commit_mw
    return min(own.scheduled, own.min_gen_mw if stated is None else stated)


def _offered(own):
    if not own.bid:
        return Fraction()
    self_commit = own.bid.self_commit_mw or Fraction()
    highest = max([own.min_gen_mw, self_commit, *(high for _, high, _ in own.steps)])
    return max(Fraction(), min(own.bid.upper_limit_mw, self_commit if own.is_fixed else highest))


@remembered
def _running_hours(inputs, generator, market):
    rows = inputs.rows("schedules", generator_id=generator, market=market)
    return sorted((row.hour for row in rows if row.scheduled_mw > 0), reverse=True)


def _down_hours(inputs, generator, market, hour):
    """A run is sought for 31 days. With none, a generator seen idle for two days is cold."""
    since = hour - SOUGHT_HOURS * HOUR
    ran = (each for each in _running_hours(inputs, generator, market) if since <= each < hour)
    if last := next(ran, None):
        return (hour - last) // HOUR - 1
    seen = hours_on_record(inputs, generator, market)
    return SOUGHT_HOURS if any(since <= each <= hour - 48 * HOUR for each in seen) else None


def _on_curve(standing, down_hours):
    points = [
        (getattr(standing, f"down_hours_{n}"), getattr(standing, f"start_up_cost_{n}"))
        for n in range(1, 7)
    ]
    points = [point for point in points if point[1] is not None]
    if not points:
        return None
    if down_hours is None or down_hours >= points[-1][0]:
        return points[-1][1]
    for (low, low_cost), (high, high_cost) in pairwise(points):
        if low <= down_hours < high:
            return low_cost + (high_cost - low_cost) * (down_hours - low) / (high - low)
    return points[0][1]


def excused_mw(inputs, unit, market, hour):
    """23.3.1.1.2: the most that were out at any one moment of the hour."""
    kinds = {"forced", "scheduled"}
    if determined(inputs, "justify_derating", unit, market, hour):
        kinds |= {"derating", None}
    rows = [r for r in inputs.rows("outages", generator_id=unit.generator_id) if r.kind in kinds]

    def out_at(moment):
        out = [r for r in rows if r.start <= moment and (r.end is None or moment < r.end)]
        return sum(unit.capability_mw if row.mw is None else row.mw for row in out)

    moments = [hour, *(row.start for row in rows if hour < row.start < hour + HOUR)]
    return min(unit.capability_mw, max(map(out_at, moments)))
