"""A page of a table's rows, searched, filtered and sorted."""

from dataclasses import dataclass
from datetime import date
from typing import Any

from pydantic import BaseModel, Field, field_validator

from bidtrace.errors import RefusedError
from bidtrace.lineage.figures import matching
from bidtrace.store.sql import identifier, identifiers, literal
from bidtrace.web.view import View

_NOT_FILTERS = {"revision", "format", "q", "from", "to", "page", "size", "sort"}


class Asked(BaseModel):
    """Any other parameter names a column, and the value that it must have."""

    q: str = Field("", description="Text to find in any column of text")
    first: date | None = Field(None, alias="from", description="First market day")
    last: date | None = Field(None, alias="to", description="Last market day")
    sort: str = Field("", description="A column; with a leading minus, descending")
    page: int = Field(1, ge=1, le=10**9)
    size: int = Field(50, ge=1, le=1000)

    @field_validator("first", "last", mode="before")
    @classmethod
    def _blank_is_none(cls, given: Any) -> Any:
        return given or None


@dataclass(frozen=True)
class Listing:
    table: str
    types: dict[str, str]
    filters: dict[str, str]
    where: str
    total: int
    rows: list[dict[str, Any]]


def list_rows(view: View, table: str, asked: Asked) -> Listing:
    source = view.table(table, asked.first, asked.last)
    columns = view.remembered(source, lambda: view.rows(f"describe from {source}"))
    types = {row["column_name"]: row["column_type"] for row in columns}
    parameters = view.request.query_params.items()
    filters = {name: text for name, text in parameters if text and name not in _NOT_FILTERS}
    sorted_by = asked.sort.removeprefix("-")
    for name in filter(None, (*filters, sorted_by)):
        if name not in types:
            raise RefusedError(f"{table} has no column '{name}': {', '.join(types)}.")
    where = matching(filters)
    if asked.q:
        texts = (identifier(name) for name, kind in types.items() if kind == "VARCHAR")
        found = " or ".join(f"contains(lower({name}), lower({literal(asked.q)}))" for name in texts)
        where += f" and ({found or 'false'})"
    order = [identifiers(view.reader.key(table))]
    skipped = (asked.page - 1) * asked.size
    if "market_day" in types:
        order.insert(0, "market_day desc")
    if sorted_by:
        order.insert(0, f"{identifier(sorted_by)} {'desc' if asked.sort[0] == '-' else 'asc'}")
    day = "market_day" if "market_day" in types else "null"
    counting = f"select {day} as day, count(*) as count from {source} where {where} "
    counting += "group by 1 order by 1 desc"
    counts = view.remembered(counting, lambda: view.rows(counting))
    if "market_day" in types and not sorted_by:
        # The counts say which days hold this page, so the other days' files stay closed.
        days, skipped = _days_of_page(counts, skipped, asked.size)
        source = view.table(table, days[-1], days[0]) if days else f"(from {source} limit 0)"
    paged = f"order by {', '.join(order)} limit {asked.size} offset {skipped}"
    rows = view.rows(f"from {source} where {where} {paged}")
    return Listing(table, types, filters, where, sum(row["count"] for row in counts), rows)


def _days_of_page(counts: list[dict[str, Any]], skipped: int, size: int) -> tuple[list[date], int]:
    days: list[date] = []
    held = 0
    for row in counts:
        if not days and skipped >= row["count"]:
            skipped -= row["count"]
        elif held < skipped + size:
            days.append(row["day"])
            held += row["count"]
    return days, skipped
