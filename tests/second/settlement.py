"""23.4.2.2.2 and 23.4.2.2.3: a generator's payments for a day."""

from fractions import Fraction

from tests.second.account import day_ahead_mw, days_with
from tests.second.conduct import day_accounts
from tests.second.default_bids import caps_that_stand, mitigations
from tests.second.figures import cents, decided, times, total
from tests.second.fleet import lbmp_at
from tests.second.fuel import fuel_of
from tests.second.guarantee import guarantee
from tests.second.history import block_of, pieces
from tests.second.knowledge import known_for
from tests.second.references import reference


def _energy_payment(inputs, own):
    price = lbmp_at(inputs, own.unit, own.market, own.hour)
    if own.market == "DA":
        return times(own.scheduled or 0, price)
    sold = day_ahead_mw(inputs, own.generator, own.hour)
    if own.scheduled is None:
        return None if sold else Fraction()
    return times(own.output - sold, price)


def _has_other_fuel(inputs, own):
    when = (inputs, own.generator, own.market, own.hour)
    ran, corrected = (
        fuel_of(*when, known_for(inputs, own.market, own.hour, c)) for c in (False, True)
    )
    return ran != corrected


def _additional_payment(inputs, own):
    sold = day_ahead_mw(inputs, own.generator, own.hour) if own.market == "RT" else 0
    price, parts = lbmp_at(inputs, own.unit, own.market, own.hour), []
    for low, high, bid in pieces(own.steps, max(sold, 0), own.scheduled or 0):
        wrong, right = (
            reference(inputs, own, b, "incremental", block_of(high))
            for b in ("as_run", "corrected")
        )
        may_differ = wrong != right or (wrong is None and _has_other_fuel(inputs, own))
        if may_differ and (wrong is None or bid > wrong) and (price is None or bid > price):
            part = (
                None if None in (price, right) else (high - low) * max(0, min(bid, right) - price)
            )
            parts.append(decided(0, part) if wrong is None else part)
    return total(parts)


def correction_payment(inputs, generator, market, day):
    payments = []
    for each in mitigations(inputs, generator, market, day):
        if each.component == "incremental" and "automated" in each.possible:
            payment = _additional_payment(inputs, each.own)
            payments.append(payment if each.possible == ["automated"] else decided(0, payment))
    return cents(total(payments))


def is_settled(inputs, generator, market, day):
    if not any(day in days_with(inputs, kind, market) for kind in ("bids", "schedules")):
        return False
    hours = day_accounts(inputs, generator, market, day)
    return any(
        own.bid
        or own.scheduled is not None
        or (market == "RT" and day_ahead_mw(inputs, generator, own.hour))
        for own in hours
    )


def settlement(inputs, generator, market, day):
    which = (inputs, generator, market, day)
    additional = correction_payment(*which)
    ends = [caps_that_stand(*which, True), caps_that_stand(*which, True, None)]
    as_offered = guarantee(*which, {})
    mitigated = decided(*(guarantee(*which, caps, additional) for caps in ends))
    return {
        "energy_payment": cents(
            total(_energy_payment(inputs, own) for own in day_accounts(*which))
        ),
        "guarantee_as_offered": as_offered,
        "guarantee_mitigated": as_offered if as_offered == 0 else mitigated,
        "correction_payment": additional,
    }
