"""23.3.3.3.2: extraordinary costs that were asked for in time, and not found to be false."""

from tests.second.clock import DAY, business_days_after, hours_of
from tests.second.fleet import determined

FINDINGS = ("find_sole_solver", "find_sole_bidder", "find_notified_before_close")


def _is_timely(inputs, own, requested_on):
    """A reliability mitigation opens no window until the party is told; a guarantee test does."""
    matter = {"party_id": own.unit.party_id, "market": own.market, "market_day": own.day}
    rows = inputs.rows("consultations", **matter)
    told = [row.occurred_on for row in rows if row.event in {"results_posted", "notice_sent"}]
    is_for_reliability = any(
        determined(inputs, action, own.unit, own.market, hour)
        for action in FINDINGS
        for hour in hours_of(own.day)
    )
    opened = [
        d for d in told or [own.day + 2 * DAY] * (not is_for_reliability) if d <= requested_on
    ]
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
