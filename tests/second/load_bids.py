"""23.4.4.3: real-time purchases beyond the Allowance Level."""

from tests.second.clock import day_of


def _measure_on(inputs, party, zone, day):
    """The latest decision in force. A measure applies from its decision on."""
    rows = [
        row
        for row in inputs.rows("determinations", party_id=party)
        if row.action in {"impose_load_bid_measure", "rescind_load_bid_measure"}
        and max(row.from_day, row.decided_on) <= day <= (row.to_day or day)
        and row.location in {None, zone}
    ]
    latest = sorted(rows, key=lambda row: row.decided_on)[-1:]
    return next((row for row in latest if row.action == "impose_load_bid_measure"), None)


def load_bid(inputs, party, market, day):
    waivers = inputs.rows("determinations", action="waive_load_bid_hour")
    for row in inputs.rows("lse_loads", party_id=party) if market == "RT" else []:
        measure = day_of(row.hour) == day and _measure_on(inputs, party, row.zone, day)
        if measure and not any(w.hour == row.hour and w.party_id in {None, party} for w in waivers):
            mw = row.actual_mw - row.day_ahead_mw - measure.value * row.actual_mw
            price = inputs.get("lbmps", row.zone, "RT", row.hour)
            if mw > 0:
                yield True, price and mw * max(price.lbmp, 0)
