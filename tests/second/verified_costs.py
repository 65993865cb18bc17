"""23.3.3.3.2: extraordinary costs that were asked for in time, and not found to be false."""

from tests.second.account import account
from tests.second.clock import DAY, business_days_after, hours_of
from tests.second.fleet import determined

_CONDITIONS = {
    "find_sole_solver": {"daru", "sre"},
    "find_sole_bidder": {"sre"},
    "find_notified_before_close": {"daru"},
}


def _day(inputs, own, market):
    return [account(inputs, own.generator, market, hour) for hour in hours_of(own.day)]


def meets_a_condition(inputs, own, component=None):
    """23.3.1.2.3.2. An out-of-merit hour is of the kind of the commitment that it adds to."""
    kinds = {own.commitment}
    if own.commitment == "oom":
        kinds = {each.commitment for market in ("DA", "RT") for each in _day(inputs, own, market)}
    return any(
        kinds & needed and determined(inputs, action, own.unit, own.market, own.hour, component)
        for action, needed in _CONDITIONS.items()
    )


def _is_timely(inputs, own, requested_on):
    """A reliability mitigation opens no window until the party is told; a guarantee test does."""
    rows = inputs.rows("consultations", party_id=own.unit.party_id, market_day=own.day)
    if own.market == "DA" or any(meets_a_condition(inputs, o) for o in _day(inputs, own, "RT")):
        had_daru = any(each.commitment == "daru" for each in _day(inputs, own, "DA"))
        rows = [row for row in rows if row.market == own.market or had_daru]
        told = [row.occurred_on for row in rows if row.event in {"results_posted", "notice_sent"}]
    else:
        told = [r.occurred_on for r in rows if (r.market, r.event) == ("RT", "results_posted")]
        told = told or [own.day + 2 * DAY]
    opened = [day for day in told if day <= requested_on]
    return not opened or requested_on <= business_days_after(max(opened), 15)


def verified_adder(inputs, own, component):
    is_directed = own.market == "RT" and own.commitment in {"sre", "oom"}
    takes_other = own.market == "RT" or own.commitment == "daru"
    wanted = {"generator_id": own.generator, "market_day": own.day, "component": component}
    return sum(
        row.adder
        for row in inputs.rows("verifiable_costs", **wanted)
        if (takes_other if row.kind == "other" else is_directed)
        and not row.reversed_on
        and _is_timely(inputs, own, row.requested_on)
    )
