"""Which days each row of a register bears on, so that a change makes only those days stale."""

import hashlib
from datetime import date, datetime, timedelta
from typing import Any

from bidtrace.market_time import market_day
from bidtrace.project.inputs import Span

Row = dict[str, Any]


def span_hashes(span: Span, rows: list[Row]) -> dict[str, list[str]]:
    grouped: dict[str, list[str]] = {}
    for row, first, last in bounded(span, rows):
        text = str([str(value) for value in row.values()])
        digest = hashlib.sha256(text.encode()).hexdigest()[:16]
        grouped.setdefault(f"{first}/{last}", []).append(digest)
    return grouped


def bounded(span: Span, rows: list[Row]) -> list[tuple[Row, date, date]]:
    def first_day(row: Row) -> date:
        start = _as_day(row[span.starts])
        return start + timedelta(days=span.delay_days) if start else date.min

    if span.ends:
        return [(row, first_day(row), _as_day(row[span.ends]) or date.max) for row in rows]
    placed = []
    next_start: dict[tuple[Any, ...], date] = {}
    for row in sorted(rows, key=first_day, reverse=True):
        subject = tuple(row[name] for name in span.per)
        successor = next_start.get(subject) if span.per else None
        last = date.max if successor is None else max(successor, date(1, 1, 2)) - timedelta(days=1)
        placed.append((row, first_day(row), last))
        next_start[subject] = first_day(row)
    return placed


def _as_day(value: date | datetime | None) -> date | None:
    return market_day(value) if isinstance(value, datetime) else value
