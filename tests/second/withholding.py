"""23.3.1.1.1.1 and 23.3.1.1.2: the MW that a generator withheld, and the thresholds on them."""

from fractions import Fraction

from tests.second.account import account, day_ahead_mw, excused_mw
from tests.second.clock import at, day_of, end_of
from tests.second.conduct import ENERGY, flags
from tests.second.figures import all_of, decided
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


def withholding_flags(inputs, own):
    """(piece, whether it fails) where it fails as run and at the corrected level too."""
    for ran, retested in zip(
        flags(inputs, own, "as_run"), flags(inputs, own, "corrected"), strict=True
    ):
        ran_on_default = own.mitigated and ran.component in ENERGY
        yield ran, all_of([ran.economic, retested.economic, not ran_on_default])


def _priced_out(inputs, own, outcomes, provided, available):
    """The MW that failed conduct, among those that were available and not provided."""
    failing = [flag for flag, fails in withholding_flags(inputs, own) if fails in outcomes]
    spans = [(flag.low, flag.high) for flag in failing if flag.component == "incremental"]
    is_committed_by_iso = not (own.bid and (own.bid.schedule_type or "").startswith("self"))
    kept_off = any(flag.component in {"min_gen", "start_up"} for flag in failing)
    if kept_off and is_committed_by_iso and not provided:
        spans = [(0, own.offered)]
    return sum(max(0, min(high, available) - max(low, provided)) for low, high in spans)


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
        min(room, _priced_out(inputs, own, outcomes, provided, own.unit.capability_mw - excused))
        for outcomes in ({True}, {True, None})
    ]
    is_doubtful = min(room, unbid) > 0 and not _has_outage_data(inputs, own.day)
    counted = [0 if is_doubtful else min(room, unbid), min(room, unbid)]
    # What was sold day-ahead may have been delivered, though real time has no record of it.
    if own.scheduled is None and not own.bid and day_ahead_mw(inputs, own.generator, own.hour):
        counted[0] = 0
    return Row(
        economic=economic,
        unbid=counted,
        mw=[min(room, sum(ends)) for ends in zip(counted, economic, strict=True)],
        is_doubtful=is_doubtful,
        idle=max(0, own.unit.capability_mw - excused - provided),
    )


@remembered
def fails_withholding(inputs, own):
    """MW not bid count only on a day with outage data; else the hour can fail, but not pass."""
    family = family_units(inputs, own.unit.party_id, own.day)
    everyone = [
        withheld(inputs, account(inputs, u.generator_id, own.market, own.hour)) for u in family
    ]
    is_local = is_binding(inputs, own.unit, own.market, own.hour)
    own_limit = min(own.unit.capability_mw / 10, 50 if is_local else 100)
    family_limit = min(sum(unit.capability_mw for unit in family) / 20, 100 if is_local else 200)

    def fails(mw_of):
        mw = mw_of(withheld(inputs, own))
        return mw > own_limit or (mw > 0 and sum(map(mw_of, everyone)) > family_limit)

    if fails(lambda found: found.mw[0]):
        return True
    return None if withheld(inputs, own).is_doubtful or fails(lambda f: f.mw[1]) else False


def withheld_mw(inputs, own):
    return decided(*withheld(inputs, own).mw)
