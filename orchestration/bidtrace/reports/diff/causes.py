"""The changed input lines that the changed days read.

A day is compared by the inputs that it was assessed on, so the cause is found even when it was
loaded before the older of the two revisions.
"""

from collections.abc import Iterator
from datetime import date, datetime
from decimal import Decimal
from functools import cache
from typing import Any

import pyarrow as pa

from bidtrace.engine.staleness import is_outdated
from bidtrace.market_time import NEW_YORK
from bidtrace.project.inputs import InputKind, input_kinds
from bidtrace.project.knowledge import feeds_levels, known_from
from bidtrace.store.home import Home
from bidtrace.store.reading import Reader
from bidtrace.store.revision import Revision
from bidtrace.store.spans import Row, bounded
from bidtrace.store.sql import connect
from bidtrace.store.windows import Windows

# For a kind and two revisions of it, the first day of it that each changed day reads.
_Reads = dict[tuple[str, int, int], dict[date, date]]
_Placed = dict[tuple[Any, ...], tuple[Row, date, date]]


def causes(home: Home, old: Revision, new: Revision, days: list[str]) -> list[dict[str, Any]]:
    read = cache(home.ledger.read)
    found: dict[str, dict[str, Any]] = {}
    for (name, *numbers), first_days in _reads(home, old, new, days).items():
        kind, (then, now) = input_kinds()[name], map(read, numbers)
        before, after = (
            _placed(Reader(home, then), now, kind),
            _placed(Reader(home, now), then, kind),
        )
        for key in before.keys() | after.keys():
            sides = [side[key] for side in (before, after) if key in side]
            was, is_now = (side[key][0] if key in side else None for side in (before, after))
            readers = {
                day
                for day, first in first_days.items()
                if was != is_now and any(start <= day and end >= first for _, start, end in sides)
            }
            if readers:
                cause = _cause(kind, was, is_now)
                found.setdefault(str(cause), cause | {"days": set()})["days"] |= readers
    listed = [cause | {"days": sorted(cause["days"])} for cause in found.values()]
    return sorted(
        listed, key=lambda c: (c["kind"], c["source"]["file"], c["source"]["line"], str(c))
    )


def days_with_new_rules(old: Revision, new: Revision) -> list[str]:
    """Whether or not their results differ."""
    return [
        day
        for day in old.days.keys() & new.days.keys()
        if is_outdated(old.days[day], {stage: r.code for stage, r in new.days[day].items()})
    ]


def _reads(home: Home, old: Revision, new: Revision, days: list[str]) -> _Reads:
    windows = cache(lambda catalog: Windows(home, new, home.catalog(catalog)))
    reads: _Reads = {}
    for text in days:
        day, earlier = date.fromisoformat(text), old.days.get(text, {})
        for name, record in new.days.get(text, {}).items():
            if (was := earlier.get(name)) and was.reads != record.reads:
                stage = windows(record.catalog).catalog.stage(name)
                for kind, first in windows(record.catalog).first_days(stage, day).items():
                    if kind in input_kinds() and was.reads.get(kind) != record.reads.get(kind):
                        known = reads.setdefault(
                            (kind, was.inputs_revision, record.inputs_revision), {}
                        )
                        known[day] = min(first, known.get(day, first))
    return reads


def _placed(reader: Reader, other: Revision, kind: InputKind) -> _Placed:
    """The rows that may differ from the other revision's, by key, with the days of each."""
    parts, others = (r.inputs.get(kind.name, {}) for r in (reader.revision, other))
    differing = {d: p for d, p in parts.items() if d not in others or others[d].rows != p.rows}
    own, theirs = (
        Reader(reader.home, Revision(inputs={kind.name: some})).in_force(kind.name)
        for some in (differing, {day: others[day] for day in differing if day in others})
    )
    with connect() as connection:
        query = own if kind.span else f"from ({own}) except all from ({theirs})"
        rows: pa.Table = connection.sql(query).to_arrow_table()
    return {tuple(p[0][name] for name in kind.key): p for p in _with_days(kind, rows.to_pylist())}


def _with_days(kind: InputKind, rows: list[Row]) -> Iterator[tuple[Row, date, date]]:
    if kind.span:
        yield from bounded(kind.span, rows)
    else:
        yield from ((row, row["market_day"], row["market_day"]) for row in rows)


def _cause(kind: InputKind, was: Row | None, is_now: Row | None) -> dict[str, Any]:
    """A removed row's source is the line that it had come from."""
    row, before, after = is_now or was or {}, was or {}, is_now or {}
    return {
        "kind": kind.name,
        "change": "corrected" if was and is_now else "added" if is_now else "removed",
        "key": {name: _shown(row[name]) for name in kind.key},
        "values": {
            name: {"old": _shown(before.get(name)), "new": _shown(after.get(name))}
            for name in kind.names
            if name not in kind.key and before.get(name) != after.get(name)
        },
        "source": {name: row[f"source_{name}"] for name in ("file", "line", "sha256")},
        "feeds_levels": feeds_levels(kind, row),
        "known_from": _shown(known_from(kind, row)),
    }


def _shown(value: object) -> object:
    if isinstance(value, Decimal):
        return Decimal(f"{value.normalize():f}")
    return value.astimezone(NEW_YORK).isoformat() if isinstance(value, datetime) else value
