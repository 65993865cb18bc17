"""23.4.3.3.1: MW times the price, in the hours that meet the standards for mitigation.

Each function gives the charges of one Market Party's day, as (whether it is due, amount).
"""

from tests.second.account import account, days_with
from tests.second.clock import hours_of
from tests.second.conduct import ANCILLARY, day_accounts
from tests.second.consultation import is_explained
from tests.second.figures import all_of, decided, times
from tests.second.fleet import ancillary_price_at, determined, family_units, lbmp_at, units_on
from tests.second.inputs import remembered
from tests.second.price_impact import has_price_impact
from tests.second.procedures import price_impact_of
from tests.second.withholding import fails_withholding, withheld, withholding_flags


def own_hours(inputs, party, market, day):
    units = [unit for unit in units_on(inputs, day) if unit.party_id == party]
    return [own for unit in units for own in day_accounts(inputs, unit.generator_id, market, day)]


def _at_lbmp(inputs, own, mw):
    price = lbmp_at(inputs, own.unit, own.market, own.hour)
    return times(mw, price and max(price, 0))


@remembered
def _is_studied(inputs, party, market, day):
    """A party with no failing hour is in no study."""
    units = family_units(inputs, party, day)
    hours = (own for unit in units for own in day_accounts(inputs, unit.generator_id, market, day))
    return any(fails_withholding(inputs, own) for own in hours)


def _is_physical(inputs, own):
    fails = own.day in days_with(inputs, "bids", own.market) and fails_withholding(inputs, own)
    if fails is False:
        return False
    family = family_units(inputs, own.unit.party_id, own.day)
    if not _is_studied(inputs, own.unit.party_id, own.market, own.day):
        return None
    failing = [
        u
        for u in family
        if fails_withholding(inputs, account(inputs, u.generator_id, own.market, own.hour))
    ]
    return all_of(
        [
            fails,
            has_price_impact(inputs, "physical", own.unit.party_id, own.market, own.hour, failing),
        ]
    )


def physical_withholding(inputs, party, market, day):
    for own in own_hours(inputs, party, market, day):
        if (is_due := _is_physical(inputs, own)) is not False:
            found = withheld(inputs, own)
            least, most = found.unbid if is_explained(inputs, own.unit, market, day) else found.mw
            if most or is_due is None:
                amount = _at_lbmp(inputs, own, decided(least, most))
                yield all_of([is_due, least > 0 or None]), amount


def economic_withholding(inputs, party, market, day):
    for own in own_hours(inputs, party, market, day):
        if not determined(inputs, "sanction_economic_withholding", own.unit, market, own.hour):
            continue
        if is_explained(inputs, own.unit, market, day):
            continue
        least, most = withheld(inputs, own).economic
        if most:
            is_physical = _is_physical(inputs, own)
            is_due = [
                price_impact_of(inputs, own, "incremental"),
                least > 0 or None,
            ]
            is_due.append(not is_physical)
            yield all_of(is_due), _at_lbmp(inputs, own, decided(least, most))
        yield from _withheld_services(inputs, own, withheld(inputs, own).idle - least)


def _withheld_services(inputs, own, spare):
    """No MW is withheld twice, so the dearest products take what energy has left."""
    when = (own.generator, own.market, own.hour)
    failing = [
        (flag, fails, ancillary_price_at(inputs, own.unit, own.market, own.hour, flag.component))
        for flag, fails in withholding_flags(inputs, own)
        if flag.component in ANCILLARY and fails is not False
    ]
    failing.sort(key=lambda each: (not each[1], each[2] is not None, -(each[2] or 0)))
    for flag, fails, price in failing:
        sold = inputs.get("ancillary_schedules", *when, flag.component)
        if (mw := min(flag.mw - (sold.scheduled_mw if sold else 0), spare)) > 0:
            spare -= mw
            yield all_of([fails, price_impact_of(inputs, own, flag.component)]), times(mw, price)


def _as_determined(action):
    def charges(inputs, party, market, day):
        for own in own_hours(inputs, party, market, day):
            for row in determined(inputs, action, own.unit, market, own.hour):
                yield True, _at_lbmp(inputs, own, row.value)

    return charges


parameters = _as_determined("sanction_parameters")
other_information = _as_determined("sanction_other_information")


def virtual(inputs, party, market, day):
    """23.4.3.3.4: a failed hour is charged once the right is revoked, then or later."""
    revocations = inputs.rows("determinations", action="revoke_increasing_bids")
    failed = {
        own.hour
        for own in (own_hours(inputs, party, market, day) if market == "RT" else [])
        if determined(inputs, "fail_increasing_bid_test", own.unit, market, own.hour)
        and any(
            (row.generator_id == own.generator if row.generator_id else row.party_id == party)
            and day <= (row.to_day or day)
            for row in revocations
        )
    }
    for hour in sorted(failed & set(hours_of(day))):
        for row in inputs.rows("virtual_bids", party_id=party, hour=hour):
            prices = [inputs.get("lbmps", row.zone, each, hour) for each in ("RT", "DA")]
            if None in prices:
                yield True, None
            elif prices[0].lbmp > prices[1].lbmp:
                yield True, row.virtual_load_mw * (prices[0].lbmp - prices[1].lbmp)
