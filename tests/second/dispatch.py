"""23.3.1.1.1.2, 23.3.1.3.1.2 and 23.4.3.3.2: output that departs from dispatch."""

from datetime import timedelta

from tests.second.account import account, day_ahead_mw, excused_mw
from tests.second.clock import HOUR, hours_of
from tests.second.figures import all_of, any_of, total
from tests.second.fleet import adds_to_congestion, family_units, is_binding, lbmp_at
from tests.second.inputs import Row, remembered
from tests.second.price_impact import has_price_impact, price_change, studied_row, study_for


@remembered
def _intervals(inputs, own):
    rows = inputs.rows("dispatch_intervals", generator_id=own.generator)
    hourly = Row(start=own.hour, minutes=60, dispatch_mw=own.scheduled, actual_mw=own.actual)
    within = [row for row in rows if own.hour <= row.start < own.hour + HOUR]
    able = own.unit.capability_mw - excused_mw(inputs, own.unit, "RT", own.hour)
    found = within or ([hourly] if own.scheduled is not None else [])
    return [Row(**vars(row), able_mw=able) for row in found]


def _interval_at(inputs, own, moment):
    rows = _intervals(inputs, own)
    return next(
        (r for r in rows if r.start <= moment < r.start + timedelta(minutes=int(r.minutes))), None
    )


def _excess(interval):
    """Below zero for a shortfall, which under 23.3.1.1.2 leaves out the MW on outage."""
    if not interval or interval.actual_mw is None:
        return 0
    if interval.actual_mw > interval.dispatch_mw:
        return interval.actual_mw - interval.dispatch_mw
    return min(0, interval.actual_mw - min(interval.dispatch_mw, interval.able_mw))


def _fails(inputs, own, family, moment):
    excess = _excess(_interval_at(inputs, own, moment))
    if not excess:
        return False
    sign = 1 if excess > 0 else -1
    together = sum(max(0, sign * _excess(_interval_at(inputs, each, moment))) for each in family)
    is_local = excess < 0 and is_binding(inputs, own.unit, "RT", own.hour)
    rate = own.unit.response_rate_mw_per_min or own.ramp_mw_per_min
    limits = [
        None if rate is None else abs(excess) > 15 * rate,
        abs(excess) > (50 if is_local else 100),
        together > (100 if is_local else 200),
    ]
    return all_of(
        [any_of(limits), excess < 0 or adds_to_congestion(inputs, own.unit, "RT", own.hour)]
    )


def _added_revenue(inputs, study, charged, moments, failing):
    """The hour's price change arises in the minutes that deviated."""
    parts = []
    for own in charged:
        places = (own.hour, own.unit.ptid, own.unit.zone)
        change = price_change(study, *places) * 60 / len(moments)
        for moment in moments:
            interval = _interval_at(inputs, own, moment)
            output = interval and (
                interval.dispatch_mw if interval.actual_mw is None else interval.actual_mw
            )
            sold = day_ahead_mw(inputs, own.generator, own.hour)
            parts.append(
                None if output is None and sold and change else change * ((output or 0) - sold) / 60
            )
            if _excess(interval) > 0 and failing[own.generator, moment]:
                row = studied_row(study, *places)
                price = row.lbmp_reference if row else lbmp_at(inputs, own.unit, "RT", own.hour)
                parts.append(price and _excess(interval) * price / 60)
    return total(parts)


def dispatch(inputs, party, market, day):
    """An Affiliate that deviated in an hour answers for itself, and the first for the rest."""
    units, charges = family_units(inputs, party, day), []
    study = study_for(inputs, "dispatch", party, "RT", day)
    for hour in hours_of(day) if market == "RT" else []:
        family = [account(inputs, unit.generator_id, "RT", hour) for unit in units]
        if not any(_excess(interval) for own in family for interval in _intervals(inputs, own)):
            continue
        minutes = [hour + timedelta(minutes=n) for n in range(60)]
        failing = {
            (own.generator, m): _fails(inputs, own, family, m) for own in family for m in minutes
        }
        moments = sorted({moment for (_, moment), fails in failing.items() if fails})
        culprits = [
            own.unit
            for own in family
            if any(failing[own.generator, m] is not False for m in minutes)
        ]
        is_due = all_of(
            [
                any_of(failing.values()),
                has_price_impact(inputs, "dispatch", party, "RT", hour, culprits),
            ]
        )
        if is_due is not False:
            offenders = {unit.party_id for unit in culprits}
            charged = [own for own in family if _charged_to(own, offenders) == party]
            if party in offenders:
                added = is_due and _added_revenue(inputs, study, charged, moments, failing)
                charges.append((is_due, added))
    return charges


def _charged_to(own, offenders):
    return own.unit.party_id if own.unit.party_id in offenders else min(offenders)
