"""Turns a suite's failures into faults at file lines, and into check results by day."""

import gc
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import accumulate, groupby

from pandas import DataFrame

from bidtrace.ingest.checking.quality.frames import WORKED_OUT_FROM, frame_of
from bidtrace.ingest.checking.quality.suites import suite_paths
from bidtrace.ingest.checking.quality.validating import Failure, failures
from bidtrace.ingest.faults import ROWS_PER_CAUSE, Fault, Findings, quoted
from bidtrace.project.inputs import InputKind
from bidtrace.store.reading import Reader
from bidtrace.store.revision import REGISTER, CheckResult, Revision, is_year

ALL_PASSED = "Every expectation"
_SHOWN_AS = {"is_known_generator": "generator_id"}
_ROWS_PER_FRAME = 1_000_000


def check_days(
    reader: Reader, kind: InputKind, days: Iterable[str], new_files: set[str], findings: Findings
) -> None:
    """Records results in the reader's draft. Only a row of the new files can block the load."""
    draft = reader.revision
    results: dict[str, list[CheckResult]] = {day: [] for day in sorted(days)}
    held = {day: count for day, count in row_counts(draft, kind.name).items() if day in results}
    for number, some_days in enumerate(batches_of_days(held)):
        if number:
            # Great Expectations leaves each frame in a cycle of references.
            gc.collect()
        frame = frame_of(reader, kind, some_days)
        for failure in failures(kind.name, suite_paths(reader.home, kind.name), frame):
            _report(kind, failure, new_files, findings)
            for day, detail in _details(kind, failure, some_days):
                results[day].append(CheckResult(kind.name, failure.check, False, detail))
    for day, failed in results.items():
        others = [check for check in draft.checks.pop(day, []) if check.kind != kind.name]
        # Decades of a sparse input would fill the ledger with passes.
        is_noted = day in held and not kind.stored_by_year
        own = failed or ([CheckResult(kind.name, ALL_PASSED, True)] if is_noted else [])
        if others or own:
            draft.checks[day] = sorted([*others, *own], key=lambda c: (c.kind, c.check))


def row_counts(revision: Revision, kind: str) -> dict[str, int]:
    """By day, in order. A day that is stored in a year is given the year's mean."""
    counts = {}
    for day, stored in revision.stored_days(kind).items():
        part = revision.inputs[kind][stored.partition]
        counts[day] = part.count // len(part.spans) if is_year(stored.partition) else part.count
    return counts


def batches_of_days(counts: dict[str, int]) -> Iterator[list[str]]:
    totals = dict(zip(counts, accumulate(counts.values()), strict=True))
    for _, days in groupby(counts, key=lambda day: totals[day] // _ROWS_PER_FRAME):
        yield list(days)


def _report(kind: InputKind, failure: Failure, new_files: set[str], findings: Findings) -> None:
    if failure.rows.empty:
        if new_files:
            listed = findings.faults if failure.blocks else findings.warnings
            listed.append(Fault(kind.name, f"{failure.check}.", column=", ".join(failure.columns)))
        return
    rows = failure.rows[failure.rows["source_sha256"].isin(new_files)]
    if failure.blocks:
        findings.add_rows(_faults(failure, rows), len(rows))
    elif len(rows):
        first = next(_faults(failure, rows))
        more = f" Likewise {len(rows) - 1:,} more row(s)." if len(rows) > 1 else ""
        findings.warnings.append(replace(first, cause=first.cause + more))


def _faults(failure: Failure, rows: DataFrame) -> Iterator[Fault]:
    first = rows.sort_values(["source_file", "source_line"]).head(ROWS_PER_CAUSE)
    for row in first.to_dict("records"):
        values = ", ".join(
            f"{column} is {_shown(row[column])}"
            for column in (_SHOWN_AS.get(name, name) for name in failure.columns)
        )
        cause = f"{failure.check}: {values}." if values else f"{failure.check}."
        column = next((WORKED_OUT_FROM.get(name, name) for name in failure.columns), None)
        yield Fault(row["source_file"], cause, row["source_line"], column)


def _shown(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.15g}"
    return quoted(value) if isinstance(value, str) else str(value)


def _details(kind: InputKind, failure: Failure, days: list[str]) -> Iterator[tuple[str, str]]:
    if failure.rows.empty:
        yield from ((day, "") for day in days)
        return
    by_day = failure.rows.groupby("market_day") if kind.day else [(REGISTER, failure.rows)]
    for day, rows in by_day:
        first = next(_faults(failure, rows))
        values = first.cause.removeprefix(failure.check)
        yield (
            str(day)[:10],
            f"{len(rows):,} row(s), the first at {first.file}, line {first.line}{values}",
        )
