"""Whether stored files hold the same rows.

A file's hash only says that they do. Another pyarrow writes the same rows as other bytes, and a
later release adds columns, so where hashes differ it is the rows that decide.
"""

from collections.abc import Iterable
from datetime import date
from functools import lru_cache
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyRelation

from bidtrace.project.inputs import Span, input_kinds
from bidtrace.project.stages import Stage
from bidtrace.store.home import Home
from bidtrace.store.revision import Revision, StageRecord
from bidtrace.store.spans import bearings
from bidtrace.store.sql import identifiers, scan, shared_cursor
from bidtrace.store.windows import Windows

Values = tuple[Any, ...]
_Types = tuple[tuple[str, str], ...]
_Spanned = tuple[str, Values, date, date]


def same_rows(one: Path | None, other: Path | None) -> bool:
    """A column that only one of the files has is a difference."""
    return one == other or not _differing_rows(one, other, (), ())


def windows_read(home: Home, record: StageRecord, draft: Revision | None = None) -> Windows:
    """A run on one revision publishes the next, with the same inputs and any that it recorded."""
    if draft is None or draft.number != record.inputs_revision:
        draft = home.ledger.read(min(record.inputs_revision + 1, home.ledger.latest_number()))
    return Windows(home, draft, home.catalog(record.catalog))


def changed_values(
    then: Windows, now: Windows, stage: Stage, table: str, day: date, columns: Iterable[str] = ()
) -> set[Values] | None:
    """What is in these columns of each row that a stage would read differently.

    Only the columns that its rules declare are compared. None if the window itself has moved.
    """
    first = now.first_days(stage, day)[table]
    if then.first_days(stage, day)[table] != first:
        return None
    types, shown = tuple(now.catalog.nodes[table].types.items()), tuple(columns)
    pairs = _changed_files(then, now, table, first, day)
    kind = input_kinds().get(table)
    if kind and (span := kind.span):
        return {
            values
            for one, other in pairs
            for _, values in _in_force(_spanned(one, span, types, shown), first, day)
            ^ _in_force(_spanned(other, span, types, shown), first, day)
        }
    return {
        tuple(values)
        for one, other in pairs
        for differing, *values in _differing_rows(one, other, types, shown)
        if first <= differing <= day
    }


def same_markets(then: Windows, now: Windows, stage: Stage, table: str, day: date) -> bool:
    """Whether a daily input has rows for the same markets on each day of its window."""
    pairs = _changed_files(then, now, table, now.first_days(stage, day)[table], day)
    return all(_markets(one) == _markets(other) for one, other in pairs)


def _changed_files(
    then: Windows, now: Windows, table: str, first: date, last: date
) -> set[tuple[Path | None, Path | None]]:
    def path(digest: str | None) -> Path | None:
        return now.home.tables.path(digest) if digest else None

    old, new = (windows.files(table, first, last) for windows in (then, now))
    changed = (name for name in old.keys() | new.keys() if old.get(name) != new.get(name))
    return {(path(old.get(name)), path(new.get(name))) for name in changed}


@lru_cache(maxsize=4096)
def _markets(path: Path | None) -> frozenset[Values]:
    if path is None:
        return frozenset()
    with shared_cursor() as cursor:
        return frozenset(cursor.sql(scan([path])).select("market").distinct().fetchall())


@lru_cache(maxsize=4096)
def _differing_rows(
    one: Path | None, other: Path | None, types: _Types, shown: tuple[str, ...]
) -> frozenset[Values]:
    """The day and the columns `shown` of each. Without `types`, every column counts."""
    columns = identifiers(dict(types)) or "*"
    with shared_cursor() as cursor:
        sides = [
            cursor.sql(f"select {columns} from ({scan([path], dict(types))})")
            for path in (one, other)
            if path
        ]
        if len(sides) == 2 and sides[0].columns == sides[1].columns:
            old, new = sides
            if not shown and (days := _days_if_all_differ(old, new)):
                return days
            sides = [old.except_(new), new.except_(old)]
        found = (side.select(identifiers(["market_day", *shown])).distinct() for side in sides)
        return frozenset(row for rows in found for row in rows.fetchall())


def _days_if_all_differ(old: DuckDBPyRelation, new: DuckDBPyRelation) -> frozenset[Values]:
    """A quick proof. Equal sums prove nothing, and nor do the hashes of other types."""
    if old.types != new.types:
        return frozenset()
    total = f"market_day, sum(hash({identifiers(old.columns)}))"
    before, after = (set(side.aggregate(total, "market_day").fetchall()) for side in (old, new))
    return frozenset() if before & after else frozenset((day,) for day, _ in before | after)


def _in_force(rows: list[_Spanned], first: date, last: date) -> set[tuple[str, Values]]:
    return {(text, values) for text, values, start, end in rows if start <= last and end >= first}


@lru_cache(maxsize=64)
def _spanned(
    path: Path | None, span: Span, types: _Types, shown: tuple[str, ...]
) -> list[_Spanned]:
    """Each row of a register as text, its columns `shown`, and the days on which it bears."""
    if path is None:
        return []
    with shared_cursor() as cursor:
        rows = cursor.sql(scan([path], dict(types))).to_arrow_table().to_pylist()
    return [
        (str([row[n] for n, _ in types]), tuple(row[n] for n in shown), start, end)
        for row, start, end in bearings(span, rows)
    ]
