"""A Market Party: its generators, flags, default bids, penalties, balance and deadlines."""

from typing import Any

from fastapi import APIRouter, Response

from bidtrace.errors import RefusedError
from bidtrace.lineage.keys import key_text
from bidtrace.store.sql import literal
from bidtrace.web.view import View, Viewed

router = APIRouter()
_ROWS_SHOWN = 25
_NAMING = ("generator_days", "penalties", "load_bid_rebates", "load_bid_charges")


def party_ids(view: View) -> list[str]:
    def listed() -> list[str]:
        tables = ["parties", *(_NAMING if view.revision.days else ["generators"])]
        named = " union ".join(f"select distinct party_id from {view.table(t)}" for t in tables)
        return [
            row["party_id"] for row in view.rows(f"from ({named}) order by all") if row["party_id"]
        ]

    return view.remembered("parties", listed)


@router.get("/parties")
def index(view: Viewed) -> Response:
    def counted(table: str, columns: str) -> dict[str, dict[str, Any]]:
        rows = view.rows(f"select party_id, {columns} from {view.table(table)} group by all")
        return {row["party_id"]: row for row in rows}

    return view.page(
        "parties.html",
        parties=party_ids(view),
        units=counted("generator_days", "count(distinct generator_id) as count"),
        penalties=counted("penalties", f"count(*) as count, {_whole_sum('amount')} as amount"),
    )


@router.get("/parties/{party_id:path}")
def party(view: Viewed, party_id: str) -> Response:
    if party_id not in party_ids(view):
        raise RefusedError(f"'{party_id}' is no Market Party in revision {view.revision.number}.")
    found = view.remembered(("party", party_id), lambda: _holdings(view, party_id))
    return view.page("party.html", party_id=party_id, most=_ROWS_SHOWN, key_text=key_text, **found)


def _holdings(view: View, party_id: str) -> dict[str, Any]:
    def own(table: str) -> str:
        return f"(from {view.table(table)} where party_id = {literal(party_id)})"

    (totals,) = view.rows(f"""
        select
            (select {_whole_sum("amount")} from {own("penalties")}) as amount,
            (select {_whole_sum("balance")} from {own("penalty_accounts")}) as balance
    """)
    return {
        "totals": totals,
        "units": view.rows(f"""
            from {own("generator_days")}
            qualify row_number() over (partition by generator_id order by market_day desc) = 1
            order by generator_id
        """),
        "flags": view.rows(f"""
            select market_day, generator_id, market, count(*) as hours
            from (from {view.table("bid_outcomes")} where outcome = 'failed')
            semi join {own("generator_days")} using (market_day, generator_id)
            group by all order by market_day desc, generator_id, market
        """),
        "default_bids": view.rows(f"""
            select *, count(distinct hour) over days as hours from {own("mitigated_bids")}
            window days as (partition by market_day, generator_id, market)
            qualify row_number() over (days order by bid - default_bid desc, hour, component) = 1
            order by market_day desc, generator_id, market
        """),
        "penalties": view.rows(f"""
            select penalties.*, balance from {own("penalties")} as penalties
            left join {own("penalty_accounts")} using (penalty_id)
            order by penalties.market_day desc, penalty_id
        """),
        "deadlines": view.rows(
            f"from {own('consultation_deadlines')} where met_on is null order by due_on, duty"
        ),
    }


def _whole_sum(column: str) -> str:
    """Blank if any term is."""
    return f"if(count({column}) = count(*), coalesce(sum({column}), 0), null)"
