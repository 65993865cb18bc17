"""23.3.3: explanations that the ISO accepted."""

from tests.second.clock import DAY, business_days_after


def is_explained(inputs, unit, market, day, has_deadlines):
    """23.3.3.3.1.4.1 allows 15 business days to ask, and 23.3.3.3.1.7.2 allows 50 to decide."""
    rows = inputs.rows("consultations", party_id=unit.party_id, market=market, market_day=day)

    def dates(*events):
        mine = (row for row in rows if row.generator_id in {None, unit.generator_id})
        return [row.occurred_on for row in mine if row.event in events]

    answers = dates("explanation_accepted")
    if not has_deadlines:
        return bool(answers)
    opened = min(dates("results_posted"), default=day + 2 * DAY)
    is_asked = any(asked <= business_days_after(opened, 15) for asked in dates("request_received"))
    return is_asked and any(answered <= business_days_after(opened, 50) for answered in answers)
