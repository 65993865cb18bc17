"""Names a figure by its table, key and column, finds it, and traces it."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from typing import TYPE_CHECKING, Any

from bidtrace.errors import RefusedError
from bidtrace.lineage.caching import cached_json
from bidtrace.lineage.keys import Key, day_of, instant, key_text, key_words, matching
from bidtrace.lineage.reading.model_steps import lineage_version
from bidtrace.lineage.trace import Trace
from bidtrace.store.objects import canonical_json
from bidtrace.store.reading import Reader
from bidtrace.store.sql import identifiers, records, shared_cursor

if TYPE_CHECKING:
    from bidtrace.lineage.recomputing.day import AssessedDay, Day

__all__ = [
    "Figure", "Key", "day_of", "find_figure", "find_figures", "find_penalty", "instant", "key_text",
    "key_words", "main_column", "matching", "trace_figure", "trace_in", "trace_why_not",
    "worked_out",
]  # fmt: skip

# The column that is explained when none is named: the first of these that a table has.
_MAIN_COLUMNS = (
    "default_bid", "guarantee_mitigated", "failed", "balance", "amount", "base_amount", "value",
    "is_mitigated", "fate", "outcome", "threshold", "premium_payment", "rebate", "charge",
    "added_revenue", "gain", "lbmp", "price", "ran",
)  # fmt: skip
_CHOICES_SHOWN = 12


@dataclass(frozen=True)
class Figure:
    """`key` has a value for each column of the table's grain, blank for null."""

    table: str
    day: date
    key: dict[str, str]
    column: str


def find_figures(reader: Reader, table: str, key: Key, column: str | None = None) -> list[Figure]:
    """The first few figures whose rows match a whole or partial key."""
    if table not in reader.result_tables():
        known = ", ".join(sorted(reader.result_tables())) or "none yet; `bidtrace run` makes them"
        raise RefusedError(f"There is no result table '{table}'. Results: {known}.")
    day = day_of(key)
    makers = [part for part in reader.by_rules() if table in part.result_tables()]
    found: list[Figure] = []
    refusals = []
    for part in [part for part in makers if str(day) in part.revision.days] or makers:
        try:
            found += _matches(part, table, day, key, column)
        except _NoColumnError as refusal:
            refusals.append(refusal)
    if refusals and not found:
        raise refusals[0]
    return found


class _NoColumnError(RefusedError):
    """Days that were assessed under other rules may have it."""


def _matches(
    reader: Reader, table: str, day: date | None, key: Key, column: str | None
) -> list[Figure]:
    grain = reader.key(table)
    with shared_cursor() as connection:
        rows = connection.sql(reader.sql(table, day, day))
        # A column that these days predate is blank in them.
        key = {name: text for name, text in key.items() if text or name in rows.columns}
        for name in (*key, column):
            if name is not None and name not in rows.columns:
                raise _NoColumnError(f"{table} has no column '{name}': {', '.join(rows.columns)}.")
        column = column or main_column(rows.columns, grain)
        names = identifiers(dict.fromkeys(["market_day", *grain]))
        found = rows.filter(matching(key)).select(names).order(names).limit(_CHOICES_SHOWN + 1)
        return [
            Figure(table, row["market_day"], {name: key_text(row[name]) for name in grain}, column)
            for row in records(found)
        ]


def main_column(columns: list[str], grain: list[str]) -> str:
    others = [name for name in columns if name not in {*grain, "market_day"}]
    return next((name for name in _MAIN_COLUMNS if name in others), (others or columns)[0])


def find_figure(reader: Reader, table: str, key: Key, column: str | None = None) -> Figure:
    found = find_figures(reader, table, key, column)
    if len(found) == 1:
        return found[0]
    where = f"in revision {reader.revision.number}"
    if not found and list(key) == ["penalty_id"]:
        raise RefusedError(
            f"There is no penalty '{key['penalty_id']}' {where}. "
            "`bidtrace export penalties` lists them."
        )
    if not found:
        raise RefusedError(f"No row of {table} {where} has {key_words(key)}. --why-not says why.")
    choices = [f"  {key_words(figure.key)}" for figure in found[:_CHOICES_SHOWN]]
    choices += ["  and more"] * (len(found) > _CHOICES_SHOWN)
    raise RefusedError("\n".join([f"Several rows of {table} match. Give one key:", *choices]))


def find_penalty(reader: Reader, penalty_id: str, column: str | None = None) -> Figure:
    return find_figure(reader, "penalties", {"penalty_id": penalty_id}, column)


def trace_figure(reader: Reader, figure: Figure) -> Trace:
    stored = worked_out(
        reader, figure.day, repr(figure), lambda day: trace_in(day, figure).to_stored()
    )
    return Trace.from_stored(stored)


def trace_why_not(reader: Reader, table: str, key: Key) -> Trace:
    from bidtrace.lineage.following.why_not import why_not

    find_figures(reader, table, key)
    on = day_of(key)
    if on is None:
        raise RefusedError("Say which day is in question, as market_day=2024-03-01 or by its hour.")
    question = repr(("why not", table, sorted(key.items())))
    return Trace.from_stored(
        worked_out(reader, on, question, lambda day: why_not(day, table, key).to_stored())
    )


def worked_out(
    reader: Reader, on: date, question: str, answer: Callable[["AssessedDay"], Any]
) -> Any:
    """Answers are kept in the home's own cache, never a shared one, since they hold bids."""
    records = reader.revision.days.get(on.isoformat(), {})
    identity = [lineage_version(), str(on), question, {s: vars(r) for s, r in records.items()}]

    def compute() -> Any:
        from bidtrace.lineage.recomputing.day import AssessedDay

        with AssessedDay(reader.home, reader.revision, on) as day:
            return answer(day)

    name = hashlib.sha256(canonical_json(identity)).hexdigest()
    return cached_json(reader.home.root / "cache" / "traces", name, compute)


def trace_in(day: "Day", figure: Figure) -> Trace:
    from bidtrace.lineage.following.dependencies import Cells
    from bidtrace.lineage.following.tracer import Tracer

    stored = day.stored(figure.table)
    rows = stored.rows_where(matching(figure.key))
    if not day.sealed:
        owners = [name for name in ("generator_id", "party_id") if name in stored.columns]
        day.focus_on({name: stored.value(name, rows[0]) for name in owners})
    trace = Tracer(day).trace(Cells(stored, rows, figure.column))
    trace.root.subject = {name: text for name, text in figure.key.items() if text}
    return trace
