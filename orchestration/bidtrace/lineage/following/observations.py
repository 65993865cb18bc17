"""The accepted bids behind one block's bid-based level, for a chart."""

from collections import Counter
from decimal import Decimal
from math import ceil
from typing import Any

from bidtrace.errors import RefusedError
from bidtrace.lineage.keys import Key, matching
from bidtrace.lineage.recomputing.day import AssessedDay
from bidtrace.lineage.recomputing.relation import Relation, Rows

# The last is the step of the level that has the bids which it counts, and no others.
_MODELS = ("fuel_bases", "bid_based_blocks", "bid_based_blocks/ranked")
_BIDS, _FACTORS = "bids", "factors"


def observations(day: AssessedDay, key: Key, mw: Decimal | None) -> dict[str, Any]:
    """`key` has a generator, market, hour and basis. With no `mw`, the busiest block is taken."""
    day.focus_on(key)
    workspace = day.workspace(day.stage_of("reference_levels"), day.focus)
    if not all(map(workspace.plan.has_step, _MODELS)):
        raise RefusedError(
            f"{day.day} was assessed by rules that this chart cannot read. "
            "The trace of the reference level has its observations."
        )
    bases, levels, counted = map(workspace.relation, _MODELS)
    width = day.stored("rulebook").value("block_mw", 0)
    case = f"(select fuel_case from {bases.table} where {matching(key)} and not is_alternative)"
    busiest = f"""
        select first_band from {counted.table} where fuel_case = {case}
        group by first_band order by sum(observations) desc, first_band
    """
    band = ceil(mw / width) if mw else _first(day, busiest) or 1
    level = f"select value::double from {levels.table} where fuel_case = {case} and band = {band}"
    rows = counted.rows_where(f"fuel_case = {case} and {band} between first_band and last_band")
    return {
        "from_mw": float((band - 1) * width),
        "to_mw": float(band * width),
        "level": _first(day, level),
        "rows": _by_day(counted, rows),
    }


def _by_day(step: Relation, rows: Rows) -> list[dict[str, Any]]:
    """Goes back to the step that joined each bid to its fuel factor."""
    while step.step and (first := step.step.sources[0].alias) != _BIDS:
        step, rows = step.parent(first), step.linked(first, rows)
    bids, factors = step.parent(_BIDS), step.parent(_FACTORS)
    hours: Counter[tuple[str, float, float]] = Counter()
    for row in rows:
        bid = step.links(_BIDS)[row]
        factor = factors.value("fuel_factor", step.links(_FACTORS)[row])
        seen = (str(bids.value("observed_day", bid)), float(bids.value("value", bid)), factor)
        hours[seen] += bids.value("observations", bid)
    return [
        {"day": day, "accepted": price, "factor": float(factor), "hours": count}
        | {"adjusted": price * float(factor)}
        for (day, price, factor), count in sorted(hours.items())
    ]


def _first(day: AssessedDay, query: str) -> Any:
    return next((row[0] for row in day.connection.sql(query).fetchall()), None)
