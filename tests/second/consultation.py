"""23.3.3: explanations and verifiable costs that the ISO accepted."""

from tests.second.clock import DAY, business_days_after


def _dates(inputs, unit, market, day, *events):
    rows = inputs.rows("consultations", party_id=unit.party_id, market=market, market_day=day)
    mine = (row for row in rows if row.generator_id in {None, unit.generator_id})
    return [row.occurred_on for row in mine if row.event in events]


def _opened_on(inputs, unit, market, day, procedure):
    """The day from which deadlines run, if any do. Results are ordinarily posted after two days."""
    told = _dates(inputs, unit, market, day, "results_posted", "notice_sent")
    is_posted_anyway = (procedure, market) == ("guarantee", "RT")
    return min(told, default=day + 2 * DAY if is_posted_anyway else None)


def is_explained(inputs, unit, market, day, procedure=None):
    """23.3.3.3.1.4.1 allows 15 business days to ask, and 23.3.3.3.1.7.2 allows 50 to decide."""
    matter = (inputs, unit, market, day)
    answers, opened = _dates(*matter, "explanation_accepted"), _opened_on(*matter, procedure)
    if opened is None or procedure is None:
        return bool(answers)
    is_asked = any(
        d <= business_days_after(opened, 15) for d in _dates(*matter, "request_received")
    )
    return is_asked and any(answered <= business_days_after(opened, 50) for answered in answers)


def verified_adder(inputs, own, component):
    """23.3.3.3.2: costs asked for in time, and not found since to be false."""
    is_daru, is_needed = own.commitment == "daru", own.commitment in {"daru", "sre"}
    opened = _opened_on(
        inputs, own.unit, own.market, own.day, "reliability" if is_needed else "guarantee"
    )
    is_directed = own.market == "RT" and own.commitment in {"sre", "oom"}
    wanted = {"generator_id": own.generator, "market_day": own.day, "component": component}
    return sum(
        row.adder
        for row in inputs.rows("verifiable_costs", **wanted)
        if (is_directed or (row.kind == "other" and (own.market == "RT" or is_daru)))
        and not row.reversed_on
        and (opened is None or row.requested_on <= business_days_after(opened, 15))
    )
