"""23.3.3: explanations that the ISO accepted, and the deadlines of a consultation."""

from tests.second.clock import DAY, business_days_after
from tests.second.fleet import units_on
from tests.second.inputs import remembered
from tests.second.procedures import procedures_for


@remembered
def _opened_on(inputs, party, market, day):
    """Only a reliability mitigation or a real-time guarantee test has deadlines."""
    grounds = {
        possible[-1]
        for unit in units_on(inputs, day)
        if unit.party_id == party
        for _, _, possible in procedures_for(inputs, unit.generator_id, market, day)
    }
    is_posted_anyway = market == "RT" and "guarantee" in grounds and "reliability" not in grounds
    rows = inputs.rows("consultations", party_id=party, market=market, market_day=day)
    openings = {"results_posted", *["notice_sent"] * ("reliability" in grounds)}
    told = [row.occurred_on for row in rows if row.event in openings]
    if not (is_posted_anyway or "reliability" in grounds):
        return None
    return min(told, default=day + 2 * DAY if is_posted_anyway else None)


def is_explained(inputs, unit, market, day):
    """23.3.3.3.1.4.1 allows 15 business days to ask, and 23.3.3.3.1.7.2 allows 50 to decide."""
    rows = inputs.rows("consultations", party_id=unit.party_id, market=market, market_day=day)

    def dates(event):
        mine = (row for row in rows if row.generator_id in {None, unit.generator_id})
        return [row.occurred_on for row in mine if row.event == event]

    answers = dates("explanation_accepted")
    if not answers or (opened := _opened_on(inputs, unit.party_id, market, day)) is None:
        return bool(answers)
    is_asked = any(asked <= business_days_after(opened, 15) for asked in dates("request_received"))
    return is_asked and any(answered <= business_days_after(opened, 50) for answered in answers)
