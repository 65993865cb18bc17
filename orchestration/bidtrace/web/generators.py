"""A generator's bid against its reference level and threshold, and the history behind the level."""

from datetime import date
from decimal import Decimal
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Query, Response

from bidtrace.errors import RefusedError
from bidtrace.lineage.figures import day_of, instant, key_text, matching, worked_out
from bidtrace.lineage.following.observations import observations
from bidtrace.web import charts
from bidtrace.web.view import Viewed

router = APIRouter()
Market = Literal["DA", "RT"]
_SERIES = ("threshold", "reference", "bid")


@router.get("/generators")
def index(view: Viewed) -> Response:
    def listed() -> list[dict[str, Any]]:
        return view.rows(f"""
            with latest as (
                from {view.table("generator_days")}
                qualify row_number() over (partition by generator_id order by market_day desc) = 1
            ),
            tested as (
                select
                    generator_id, count(*) as bids, count(*) filter (outcome = 'failed') as failed
                from {view.table("bid_outcomes")} group by all
            )
            from latest left join tested using (generator_id) order by failed desc, generator_id
        """)

    return view.page("generators.html", generators=view.remembered("generators", listed))


@router.get("/generators/{generator_id:path}")
def generator(
    view: Viewed,
    generator_id: str,
    day: date | None = None,
    market: Market | None = None,
    hour: str = "",
    basis: str = "as_run",
) -> Response:
    """With no day or hour, it opens at the latest bid that failed, or else at the latest."""
    key = {"generator_id": generator_id} | ({"market": market} if market else {})
    day = day or day_of({"hour": hour})
    at_hour = f"hour = '{instant(hour).isoformat()}' desc," if hour else ""
    found = view.rows(
        f"from {view.table('bid_outcomes', day, day)} where {matching(key)} "
        f"order by {at_hour} outcome = 'failed' desc, market_day desc, market, hour limit 1"
    )
    if not found:
        raise RefusedError(f"'{generator_id}' has no such bid in revision {view.revision.number}.")
    bid = found[0]
    day, key["market"] = bid["market_day"], bid["market"]

    def of_the_day(table: str, wanted: dict[str, str], order: str) -> list[dict[str, Any]]:
        return view.rows(
            f"from {view.table(table, day, day)} where {matching(wanted)} order by {order}"
        )

    (unit,) = of_the_day("generator_days", {"generator_id": generator_id}, "generator_id")
    hours = of_the_day("bid_outcomes", key, "hour")
    key["hour"] = key_text(bid["hour"])
    flags = of_the_day("conduct_flags", key, "component != 'incremental', component, from_mw")
    bases = sorted({flag["basis"] for flag in flags})
    basis = basis if basis in bases else "as_run"
    flags = [flag for flag in flags if flag["basis"] == basis]
    pieces = [flag for flag in flags if flag["component"] == "incremental"]
    return view.page(
        "generator.html",
        unit=unit,
        bid=bid,
        hours=hours,
        basis=basis,
        bases=bases,
        flags=flags,
        pieces=pieces,
        curve=_curve(pieces),
        key_text=key_text,
    )


def _curve(pieces: list[dict[str, Any]]) -> dict[str, Any]:
    x = charts.across(piece[end] for piece in pieces for end in ("from_mw", "to_mw"))
    y = charts.upwards([0, *(p[name] for p in pieces for name in _SERIES if p[name] is not None)])
    steps = {name: [(p["from_mw"], p["to_mw"], p[name]) for p in pieces] for name in _SERIES}
    return {"x": x, "y": y, "paths": {name: charts.staircase(steps[name], x, y) for name in steps}}


@router.get("/observations/{generator_id:path}")
def history(
    view: Viewed,
    generator_id: str,
    market: Market,
    hour: str,
    mw: Annotated[Decimal | None, Query(gt=0, lt=10**6)] = None,
    basis: str = "as_run",
    part: bool = False,
) -> Response:
    key = {"generator_id": generator_id, "market": market, "hour": hour, "basis": basis}
    day = day_of(key)
    if day is None:
        raise RefusedError("Say which hour is in question.")
    bid = matching({name: text for name, text in key.items() if name != "basis"})
    tested = view.rows(f"from {view.table('bid_outcomes', day, day)} where {bid}")
    if not tested:
        raise RefusedError(f"'{generator_id}' has no such bid in revision {view.revision.number}.")
    found = worked_out(view.reader, day, repr((key, mw)), lambda on: observations(on, key, mw))
    return view.page(
        "observations_part.html" if part else "observations.html",
        generator_id=generator_id,
        bid=tested[0],
        **found,
        **_scatter(found["rows"], day),
    )


def _scatter(rows: list[dict[str, Any]], day: date) -> dict[str, Any]:
    before = {row["day"]: (date.fromisoformat(row["day"]) - day).days for row in rows}
    prices = (
        row[name] for row in rows for name in ("accepted", "adjusted") if row[name] is not None
    )
    return {
        "before": before,
        "x": charts.across([0, *before.values()]),
        "y": charts.upwards(prices),
    }
