"""Whether stored files hold the same rows.

A file's hash only says that they do. Another pyarrow writes the same rows as other bytes, and a
later release adds columns, so where hashes differ it is the rows that decide.
"""

from collections.abc import Mapping
from datetime import date
from functools import lru_cache
from pathlib import Path

from bidtrace.project.inputs import Span, input_kinds
from bidtrace.project.stages import Stage
from bidtrace.store.home import Home
from bidtrace.store.revision import REGISTER, Revision, StageRecord
from bidtrace.store.spans import bounded
from bidtrace.store.sql import identifiers, scan, shared_cursor
from bidtrace.store.windows import Windows

_Types = tuple[tuple[str, str], ...]


def same_rows(one: Path | None, other: Path | None) -> bool:
    """A column that only one of the files has is a difference."""
    return one == other or not _differing_days(one, other, ())


def windows_read(home: Home, record: StageRecord, draft: Revision | None = None) -> Windows:
    """A run on one revision publishes the next, with the same inputs and any that it recorded."""
    if draft is None or draft.number != record.inputs_revision:
        draft = home.ledger.read(min(record.inputs_revision + 1, home.ledger.latest_number()))
    return Windows(home, draft, home.catalog(record.catalog))


def same_window(then: Windows, now: Windows, stage: Stage, table: str, day: date) -> bool:
    """Whether a stage would read the same rows of a table, in the columns that it declares."""
    first = now.first_days(stage, day)[table]
    if then.first_days(stage, day)[table] != first:
        return False
    types = tuple(now.catalog.nodes[table].types.items())
    old, new = (_paths(windows, table, first, day) for windows in (then, now))
    kind = input_kinds().get(table)
    if kind and (span := kind.span) and REGISTER in old.keys() | new.keys():
        before, after = (
            {
                row
                for row, start, end in _spanned(path, span, types)
                if start <= day and end >= first
            }
            for path in (old.get(REGISTER), new.get(REGISTER))
        )
        return before == after
    pairs = {(old.get(name), new.get(name)) for name in old.keys() | new.keys()}
    return not any(
        first <= differing <= day
        for one, other in pairs
        if one != other
        for differing in _differing_days(one, other, types)
    )


def _paths(windows: Windows, table: str, first: date, last: date) -> Mapping[str, Path]:
    files = windows.files(table, first, last).items()
    return {name: windows.home.tables.path(digest) for name, digest in files}


@lru_cache(maxsize=4096)
def _differing_days(one: Path | None, other: Path | None, types: _Types) -> frozenset[date]:
    """Without `types`, every column counts."""
    columns = identifiers(dict(types)) or "*"
    with shared_cursor() as cursor:
        sides = [
            cursor.sql(f"select {columns} from ({scan([path], dict(types))})")
            for path in (one, other)
            if path
        ]
        if len(sides) == 2 and sides[0].columns == sides[1].columns:
            old, new = sides
            sides = [old.except_(new), new.except_(old)]
        days = (side.select("market_day").distinct().fetchall() for side in sides)
        return frozenset(day for found in days for (day,) in found)


@lru_cache(maxsize=64)
def _spanned(path: Path | None, span: Span, types: _Types) -> list[tuple[str, date, date]]:
    """Each row of a register as text, with the days on which it is in force."""
    if path is None:
        return []
    with shared_cursor() as cursor:
        rows = cursor.sql(scan([path], dict(types))).to_arrow_table().to_pylist()
    return [
        (str([row[n] for n, _ in types]), start, end) for row, start, end in bounded(span, rows)
    ]
