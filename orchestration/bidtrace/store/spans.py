"""Which days each stored row bears on, so that a change makes only those days stale."""

import hashlib
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from datetime import date, datetime, timedelta
from typing import TYPE_CHECKING, Any

from bidtrace.market_time import market_day
from bidtrace.project.inputs import Span
from bidtrace.store.sql import identifier, shared_cursor

if TYPE_CHECKING:
    import pyarrow as pa

Row = dict[str, Any]


def span_hashes(
    span: Span, rows: list[Row], columns_by_file: Mapping[str, Sequence[str]]
) -> dict[str, list[str]]:
    """A row is hashed by the columns that it was loaded with, so a new column changes no hash."""

    def digest(row: Row) -> str:
        values = [row[name] for name in columns_by_file[row["source_sha256"]]]
        if row.get("version", 1) > 1:
            values.append(row["version"])
        if "load_order" in row:
            values.append(row["load_order"])
        return hashlib.sha256(str(list(map(str, values))).encode()).hexdigest()[:16]

    grouped: dict[str, list[str]] = {}
    for row, first, last in bearings(span, rows):
        grouped.setdefault(f"{first}/{last}", []).append(digest(row))
    return grouped


def bearings(span: Span, rows: list[Row]) -> Iterator[tuple[Row, date, date]]:
    """Each row with its own days, its other versions', and those of each row that rests on it."""
    placed = bounded(span, rows)
    days_of: dict[tuple[Any, ...], set[tuple[date, date]]] = defaultdict(set)

    def key(row: Row) -> tuple[Any, ...]:
        return tuple(row[name] for name in span.versions_of) or (id(row),)

    for row, first, last in placed:
        days_of[key(row)].add((first, last))
    for row, first, last in placed:
        yield from ((row, *days) for days in sorted(days_of[key(row)]))
        for reliance in span.rests_on:
            if row[reliance.column] == reliance.value:
                relied_on = (r for r in rows if r[reliance.column] == reliance.on_rows_with)
                yield from ((other, first, last) for other in relied_on)


def day_hashes(rows: "pa.Table") -> dict[str, list[str]]:
    """One hash of each market day's rows."""
    values = ", ".join(f"cast({identifier(name)} as varchar)" for name in rows.column_names)
    with shared_cursor() as connection:
        connection.register("stored", rows)
        found = connection.sql(f"""
            select market_day, left(sha256(cast(list_sort(list([{values}])) as varchar)), 16)
            from stored group by market_day order by market_day
        """).fetchall()
    return {day.isoformat(): [digest] for day, digest in found}


def bounded(span: Span, rows: list[Row]) -> list[tuple[Row, date, date]]:
    def first_day(row: Row) -> date:
        start = _as_day(row[span.starts])
        return start + timedelta(days=span.delay_days) if start else date.min

    if span.ends:
        return [(row, first_day(row), _as_day(row[span.ends]) or date.max) for row in rows]
    placed = []
    following: dict[tuple[Any, ...], tuple[date, date]] = {}
    for row in sorted(rows, key=first_day, reverse=True):
        subject, first, last = tuple(row[name] for name in span.per), first_day(row), date.max
        if span.per and subject in following:
            start, end = following[subject]
            # Versions of one row start together, and so end together.
            last = end if start == first else start - timedelta(days=1)
        placed.append((row, first, last))
        following[subject] = first, last
    return placed


def _as_day(value: date | datetime | None) -> date | None:
    return market_day(value) if isinstance(value, datetime) else value
