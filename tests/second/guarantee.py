"""A generator's guarantee for a day, under its bids or under default bids.

`caps` gives, by hour and component, the bases whose levels cap the bid.
"""

from fractions import Fraction
from math import ceil

from tests.second.account import account, day_ahead_mw
from tests.second.clock import DAY, HOUR
from tests.second.conduct import ANCILLARY, day_accounts, flags
from tests.second.figures import cents, times, total
from tests.second.fleet import ancillary_price_at, lbmp_at
from tests.second.history import block_of, pieces
from tests.second.references import reference

# An unknown level could be as low as this, which is enough to bound a guarantee.
_LOWEST = dict.fromkeys(("incremental", "min_gen", *ANCILLARY), Fraction(-(10**6)))


def _cap(inputs, own, basis, component, block):
    level = reference(inputs, own, basis, component, block)
    if level is None and component == "start_up":
        level = reference(inputs, own, basis, "start_up_today")
    level = _LOWEST.get(component, Fraction()) if level is None else level
    return storage_floor(own, component, level)


def capped(inputs, own, caps, component, bid, block=None):
    bases = caps.get((own.hour, component), [])
    return min([bid, *(_cap(inputs, own, basis, component, block) for basis in bases)])


def storage_floor(own, component, level):
    """23.4.2.2.1.1: a default bid to inject covers the dearest bid to withdraw, and its losses."""
    to_withdraw = [price for low, _, price in own.steps if low < 0]
    efficiency = own.unit.round_trip_efficiency
    if component != "incremental" or not (efficiency and to_withdraw):
        return level
    return max(level, cents(max(to_withdraw) / efficiency))


def _min_gen_cost(inputs, own, caps):
    if (own.hour, "min_gen") not in caps:
        return own.min_gen_cost
    mw = next(f.mw for f in flags(inputs, own, "as_run") if f.component == "min_gen") or 1
    return mw * capped(inputs, own, caps, "min_gen", own.min_gen_cost / mw)


def _bid_for(inputs, own, caps, mw):
    """The cost of running at this output, and the MW of it that the bid covers."""
    if not own.bid or mw == 0:
        return Fraction(), Fraction()
    if mw < 0:
        is_pump = own.min_gen_cost < 0
        low, high = (own.min_gen_mw, mw) if is_pump else (mw, 0)
        parts = [(min(top, high) - max(foot, low), price) for foot, top, price in own.steps]
        area = sum(width * price for width, price in parts if width > 0)
        covered = sum(width for width, _ in parts if width > 0)
        return (own.min_gen_cost + area, own.min_gen_mw + covered) if is_pump else (-area, -covered)
    cost = _min_gen_cost(inputs, own, caps) if own.min_gen_mw >= 0 else Fraction()
    covered = min(mw, max(own.min_gen_mw, 0))
    for low, high, price in pieces(own.steps, 0, mw):
        cost += (high - low) * capped(inputs, own, caps, "incremental", price, block_of(high))
        covered += high - low
    return cost, covered


def guaranteed_range(inputs, own):
    """Real time counts what lies above the day-ahead schedule, up to schedule and output."""
    if own.market == "DA":
        return Fraction(), own.scheduled or Fraction()
    sold = day_ahead_mw(inputs, own.generator, own.hour)
    if own.scheduled is None:
        return sold, None if sold else sold
    return sold, max(sold, min(own.scheduled, own.output))


def _energy_loss(inputs, own, caps):
    low, high = guaranteed_range(inputs, own)
    if high is None or high == low:
        return high and Fraction()
    if not own.bid and high > 0:
        return None
    (cost, covered), (cost_below, covered_below) = (
        _bid_for(inputs, own, caps, mw) for mw in (high, low)
    )
    price = lbmp_at(inputs, own.unit, own.market, own.hour)
    return total([cost - cost_below, times(covered_below - covered, price)])


def _ancillary_loss(inputs, own, caps):
    losses = []
    when = {"generator_id": own.generator, "market": own.market, "hour": own.hour}
    for row in inputs.rows("ancillary_schedules", **when):
        sold = own.market == "RT" and inputs.get(
            "ancillary_schedules", own.generator, "DA", own.hour, row.product
        )
        mw = max(0, row.scheduled_mw - (sold.scheduled_mw if sold else 0))
        bid = inputs.get("ancillary_bids", *when.values(), row.product)
        price = ancillary_price_at(inputs, own.unit, own.market, own.hour, row.product)
        losses += [
            times(-mw, price),
            mw * capped(inputs, own, caps, row.product, bid.price) if bid else 0,
        ]
    return total(losses)


def _begins_a_run(inputs, own):
    before = account(inputs, own.generator, own.market, own.hour - HOUR)
    return own.is_running and (own.started or not before.is_running)


def _run_from(day, first):
    run = []
    for own in day[first:]:
        if run and (own.started or not own.is_running):
            break
        run.append(own)
    return run


def _makes_yesterdays_start(inputs, run):
    """A run that was sold day-ahead from before midnight, and that real time begins after it."""
    generator, day = run[0].generator, run[0].day
    today = day_accounts(inputs, generator, "DA", day)
    carried = _run_from(today, 0) if today[0].is_running and not today[0].started else []
    if not {own.hour for own in carried} & {own.hour for own in run}:
        return False
    for sold in reversed(day_accounts(inputs, generator, "DA", day - DAY)):
        if not sold.is_running:
            break
        if sold.started:
            waited = (sold.hour + n * HOUR for n in range((run[0].hour - sold.hour) // HOUR))
            return not any(account(inputs, generator, "RT", hour).is_running for hour in waited)
    return False


def paid_starts(inputs, generator, market, day):
    """A run has one start, so real time has only those beyond the day-ahead ones."""
    hours = day_accounts(inputs, generator, market, day)
    runs = [_run_from(hours, n) for n, own in enumerate(hours) if own.started]
    if market == "DA":
        return [run[0] for run in runs]
    metered = [run for run in runs if any(own.output > 0 for own in run)]
    metered = [run for run in metered if not _makes_yesterdays_start(inputs, run)]
    # The day-ahead starts are those of the runs that were sold day-ahead, before any other.
    metered.sort(key=lambda run: not any(day_ahead_mw(inputs, generator, o.hour) > 0 for o in run))
    return [run[0] for run in metered[len(paid_starts(inputs, generator, "DA", day)) :]]


def net_cost(inputs, generator, market, day, caps):
    """Costs as bid less revenues, which may be below zero."""
    hours = day_accounts(inputs, generator, market, day)
    losses = {
        own.hour: total([_energy_loss(inputs, own, caps), _ancillary_loss(inputs, own, caps)])
        for own in hours
    }
    for own in paid_starts(inputs, generator, market, day):
        start = capped(inputs, own, caps, "start_up", own.start_up_cost or Fraction())
        losses[own.hour] = total([losses[own.hour], start])
    if None in losses.values():
        return None
    for n, own in enumerate(hours):
        allowed = own.min_run_hours and capped(
            inputs, own, caps, "min_run_hours", own.min_run_hours
        )
        if _begins_a_run(inputs, own) and allowed != own.min_run_hours:
            run = _run_from(hours, n)
            # An unknown level could end the run after any hour.
            is_known = reference(inputs, own, "as_run", "min_run_hours") is not None
            ends = [max(1, ceil(allowed))] if is_known else range(1, len(run) + 1)
            after = max((run[end:] for end in ends), key=lambda t: sum(losses[o.hour] for o in t))
            if sum(losses[later.hour] for later in after) > 0:
                losses |= {later.hour: Fraction() for later in after}
    return sum(losses.values())


def earns_guarantee(inputs, generator, market, day):
    return not any(own.is_self_committed for own in day_accounts(inputs, generator, market, day))


def guarantee(inputs, generator, market, day, caps, other_revenue=0):
    if not earns_guarantee(inputs, generator, market, day):
        return Fraction()
    cost = net_cost(inputs, generator, market, day, caps)
    return None if None in (cost, other_revenue) else cents(max(Fraction(), cost - other_revenue))


def lowers_cost(inputs, own, component, basis):
    """Whether this default bid lowers the day's guaranteed cost."""
    if not earns_guarantee(inputs, own.generator, own.market, own.day):
        return False
    before, after = {}, {(own.hour, component): [basis]}
    if component == "min_run_hours":
        costs = [net_cost(inputs, own.generator, own.market, own.day, c) for c in (before, after)]
        return _begins_a_run(inputs, own) and (None if None in costs else costs[1] < costs[0])
    return _cost_as_bid(inputs, own, after) < _cost_as_bid(inputs, own, before)


def most_saved(inputs, generator, market, day, caps):
    hours = day_accounts(inputs, generator, market, day)
    if any(_begins_a_run(inputs, o) and (o.hour, "min_run_hours") in caps for o in hours):
        return None
    return sum(_cost_as_bid(inputs, own, {}) - _cost_as_bid(inputs, own, caps) for own in hours)


def _cost_as_bid(inputs, own, caps):
    low, high = guaranteed_range(inputs, own)
    cost = _bid_for(inputs, own, caps, high or 0)[0] - _bid_for(inputs, own, caps, low)[0]
    if own.started and own in paid_starts(inputs, own.generator, own.market, own.day):
        cost += capped(inputs, own, caps, "start_up", own.start_up_cost or Fraction())
    return cost + (_ancillary_loss(inputs, own, caps) or 0)
