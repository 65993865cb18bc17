"""23.3.1.1.1.1 and 23.3.1.1.2: the MW that a generator withheld, and the thresholds on them."""

from fractions import Fraction

from tests.second.account import account, excused_mw
from tests.second.clock import at, day_of, end_of
from tests.second.conduct import component_fails, flags
from tests.second.figures import decided
from tests.second.fleet import family_units, is_binding
from tests.second.inputs import Row, remembered

QUICK_START_HOURS = Fraction(1, 2)


@remembered
def _has_outage_data(inputs, day):
    """An outage with no end vouches only for the day on which it began."""
    return any(
        row.start < end_of(day) and row.end > at(day) if row.end else day_of(row.start) == day
        for row in inputs.rows("outages")
    )


def _priced_out(inputs, own, outcomes):
    """The MW that failed conduct and were not scheduled."""
    kept_off = any(
        component_fails(inputs, own, "as_run", c, "economic") in outcomes
        for c in ("min_gen", "start_up")
    )
    if kept_off and not own.is_running:
        return own.offered
    steps = [
        f
        for f in flags(inputs, own, "as_run")
        if f.component == "incremental" and f.economic in outcomes
    ]
    return sum((f.high - f.low for f in steps if f.low >= (own.scheduled or 0)), Fraction())


def _is_exempt(inputs, own):
    """A pump cannot generate in the same hour, and a slow generator cannot start in real time."""
    if own.min_gen_cost < 0 and not own.offered:
        return True
    offer = account(inputs, own.generator, "DA", own.hour)
    return (
        own.market == "RT"
        and not own.bid
        and offer.bid
        and (offer.start_up_hours or 0) > QUICK_START_HOURS
    )


@remembered
def withheld(inputs, own):
    """Each figure is a pair: the least and the most that it could be."""
    excused = excused_mw(inputs, own.unit, own.market, own.hour)
    provided = max(0, own.scheduled or 0, (own.market == "RT" and own.actual) or 0)
    room = (
        Fraction()
        if _is_exempt(inputs, own)
        else max(Fraction(), own.unit.capability_mw - excused - provided)
    )
    unbid = max(0, own.unit.capability_mw - excused - own.offered)
    economic = [
        min(room, _priced_out(inputs, own, outcomes)) for outcomes in ({True}, {True, None})
    ]
    surely_unbid = unbid if _has_outage_data(inputs, own.day) else 0
    return Row(
        economic=economic,
        unbid=[min(room, surely_unbid), min(room, unbid)],
        mw=[min(room, surely_unbid + economic[0]), min(room, unbid + economic[1])],
    )


@remembered
def fails_withholding(inputs, own):
    family = family_units(inputs, own.unit.party_id, own.day)
    everyone = [
        withheld(inputs, account(inputs, u.generator_id, own.market, own.hour)) for u in family
    ]
    is_local = is_binding(inputs, own.unit, own.market, own.hour)
    own_limit = min(own.unit.capability_mw / 10, 50 if is_local else 100)
    family_limit = min(sum(unit.capability_mw for unit in family) / 20, 100 if is_local else 200)

    def fails(end):
        mw = withheld(inputs, own).mw[end]
        return mw > own_limit or (mw > 0 and sum(each.mw[end] for each in everyone) > family_limit)

    return decided(fails(0), fails(1))
