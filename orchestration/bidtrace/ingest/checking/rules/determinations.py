"""A determination has what its action needs, and says which days it bears on."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from typing import Any

import pyarrow as pa

from bidtrace.ingest.faults import quoted
from bidtrace.ingest.reading import Reading
from bidtrace.market_time import market_day
from bidtrace.project.actions import actions

_PENALTY_ID = re.compile(r"[a-z_]+-(?:DA|RT)-(\d{4}-\d\d-\d\d)-.+")


def complete_determinations(reading: Reading, rows: pa.Table) -> pa.Table:
    completed = rows.to_pylist()
    for row in completed:
        if not row["withdrawn"]:
            _fill_days(row)
            for column, cause in _faults(row):
                reading.refuse_lines([row["source_line"]], column, [cause])
    return pa.Table.from_pylist(completed, rows.schema)


def penalty_day(penalty_id: str | None) -> date | None:
    with suppress(ValueError):
        if found := _PENALTY_ID.fullmatch(penalty_id or ""):
            return date.fromisoformat(found[1])
    return None


def _day_named(row: dict[str, Any]) -> date | None:
    return market_day(row["hour"]) if row["hour"] else penalty_day(row["penalty_id"])


def _fill_days(row: dict[str, Any]) -> None:
    row["from_day"] = row["from_day"] or _day_named(row)
    if not actions()[row["action"]].standing:
        row["to_day"] = row["to_day"] or row["from_day"]


def _faults(row: dict[str, Any]) -> Iterator[tuple[str, str]]:
    for either in actions()[row["action"]].needs:
        if all(row[column] is None for column in either):
            yield either[0], f"{row['action']} needs {' or '.join(either)}."
    if row["action"] == "suspend_submissions" and row["to_day"]:
        # A suspension that had ended could not be counted when the next one's length is set.
        yield "to_day", "a suspension takes no to_day. To shorten it, give its months as value."
    first, last, named = row["from_day"], row["to_day"] or date.max, _day_named(row)
    if row["penalty_id"] and not penalty_day(row["penalty_id"]):
        example = "fuel-DA-2024-03-01-ACME"
        yield (
            "penalty_id",
            f"there is no penalty {quoted(row['penalty_id'])}: an ID is like {example}.",
        )
    elif first is None:
        yield "from_day", "a value is needed, unless hour or penalty_id gives the day."
    elif last < first:
        yield "to_day", f"{last} is before from_day, {first}."
    elif named and not first <= named <= last:
        yield "from_day", f"the hour or penalty is on {named}, outside from_day and to_day."
