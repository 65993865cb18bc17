"""The first page: dollars and findings by day, and what needs attention."""

from decimal import Decimal
from typing import Any

from fastapi import APIRouter, Response

from bidtrace.market_time import describe_days
from bidtrace.reports.summaries.monitoring import cost_to_load, failing_bids, output_gap
from bidtrace.reports.summaries.open_items import blank_results, penalties_to_review
from bidtrace.reports.summaries.status import home_status
from bidtrace.web.view import View, Viewed

router = APIRouter()
_ROWS_SHOWN = 10
_BY_DAY = {
    "bid_outcomes": "count(*) as bids, count(*) filter (outcome = 'failed') as failed, "
    "count(*) filter (outcome = 'untestable') as untestable, "
    "count(*) filter (is_inferred) as inferred",
    "mitigated_bids": "count(distinct (generator_id, market, hour)) as mitigated",
    "settlements": "coalesce(sum(guarantee_as_offered - guarantee_mitigated), 0) as at_stake, "
    "count(*) filter (guarantee_as_offered - guarantee_mitigated is null) as unsettled",
    "penalties": "count(*) as penalties, coalesce(sum(amount), 0) as amount, "
    "count(*) filter (amount is null) as unpriced",
}
_COUNTS = "bids failed untestable inferred mitigated unsettled penalties unpriced"
_NOTHING = dict.fromkeys(_COUNTS.split(), 0)


@router.get("/")
def overview(view: Viewed) -> Response:
    status = view.remembered("status", lambda: home_status(view.home, view.revision))
    results = view.remembered("overview", lambda: _results(view)) if view.revision.days else None
    return view.page("overview.html", status=status, results=results, describe_days=describe_days)


def _results(view: View) -> dict[str, Any]:
    none = _NOTHING | {"at_stake": Decimal(), "amount": Decimal()}
    days: dict[Any, dict[str, Any]] = {
        day: dict(none) for day in reversed(view.revision.assessed_days())
    }
    for table, columns in _BY_DAY.items():
        for row in view.rows(f"select market_day, {columns} from {view.table(table)} group by all"):
            days[row.pop("market_day")] |= row
    return {
        "days": days,
        "failing": failing_bids(view.reader),
        "gaps": output_gap(view.reader),
        "effects": cost_to_load(view.reader),
        "blanks": blank_results(view.reader),
        "to_review": penalties_to_review(view.reader),
        "totals": {name: sum(day[name] for day in days.values()) for name in none},
        "penalties": view.rows(
            f"from {view.table('penalties')} order by amount desc, penalty_id limit {_ROWS_SHOWN}"
        ),
        "deadlines": view.rows(
            f"from {view.table('consultation_deadlines')} where met_on is null "
            f"order by due_on, party_id limit {_ROWS_SHOWN}"
        ),
    }
