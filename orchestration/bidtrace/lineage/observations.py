"""The accepted bids behind one block's bid-based level, for a chart."""

from decimal import Decimal
from math import ceil
from typing import Any

from bidtrace.errors import RefusedError
from bidtrace.lineage.day import AssessedDay
from bidtrace.lineage.figures import Key, matching
from bidtrace.store.sql import records

_MODELS = ("fuel_bases", "fuel_factors", "incremental_observations", "bid_based_blocks")
_OBSERVED = "rule_set, generator_id, market, observed_day, observed_fuel"


def observations(day: AssessedDay, key: Key, mw: Decimal | None) -> dict[str, Any]:
    """`key` has a generator, market, hour and basis. With no `mw`, the busiest block is taken."""
    day.focus_on(key)
    workspace = day.workspace(day.stage_of("reference_levels"), day.focus)
    if not all(map(workspace.plan.has_step, _MODELS)):
        raise RefusedError(
            f"{day.day} was assessed by rules that this chart cannot read. "
            "The trace of the reference level has its observations."
        )
    bases, factors, bids, levels = (workspace.relation(name).table for name in _MODELS)
    width = day.stored("rulebook").value("block_mw", 0)
    case = f"(select fuel_case from {bases} where {matching(key)} and not is_alternative)"
    adjusted = f"{bids} join (from {factors} where fuel_case = {case}) using ({_OBSERVED})"
    busiest = f"""
        select band from {adjusted}, range(first_band, last_band + 1) as blocks (band)
        group by band order by sum(observations) desc, band
    """
    band = ceil(mw / width) if mw else _first(day, busiest) or 1
    level = f"""
        select value::double from {levels}
        where fuel_case = {case} and band = {band}
    """
    rows = day.connection.sql(f"""
        select
            observed_day::varchar as day, value::double as accepted, fuel_factor::double as factor,
            (value * fuel_factor)::double as adjusted, sum(observations)::integer as hours
        from {adjusted} where {band} between first_band and last_band group by all order by all
    """)
    return {
        "from_mw": float((band - 1) * width),
        "to_mw": float(band * width),
        "level": _first(day, level),
        "rows": records(rows),
    }


def _first(day: AssessedDay, query: str) -> Any:
    return next((row[0] for row in day.connection.sql(query).fetchall()), None)
