"""Assesses published days again on supposed inputs, in a folder that is then thrown away."""

import csv
import tempfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Any

from bidtrace.engine.assessment import Assessment
from bidtrace.errors import RefusedError
from bidtrace.ingest.cells.numbers import parse_number
from bidtrace.ingest.checking.rules.parameters import plain_value
from bidtrace.ingest.loading import Progress, trial_load
from bidtrace.market_time import days_between
from bidtrace.reports.diff.changes import Diff, diff_results
from bidtrace.store.home import Home
from bidtrace.store.reading import Reader
from bidtrace.store.sql import records, shared_cursor

_File = tuple[str, Sequence[str], Iterable[Sequence[object]]]


@dataclass(frozen=True)
class Supposition:
    """Parameters by name and index prices by fuel, for every day tried; and files of any kind."""

    parameters: Mapping[str, str] = field(default_factory=dict)
    fuel_prices: Mapping[str, str] = field(default_factory=dict)
    paths: Sequence[Path] = ()


def what_if(
    home: Home, days: list[date], supposed: Supposition, progress: Progress = lambda _: None
) -> Diff:
    with trial_load(home) as load, tempfile.TemporaryDirectory() as folder:
        reader = Reader(home, load.revision)
        try:
            files = [*_parameters(reader, days, supposed), *_fuel_prices(reader, days, supposed)]
        except ValueError as fault:
            raise RefusedError(str(fault)) from None
        load.read([*(_written(Path(folder), *file) for file in files), *supposed.paths])
        load.findings.refuse_if_faulty()
        if supposed.paths:
            load.check_all()
            load.findings.refuse_if_faulty()
        assessment = Assessment(load.staged, load.draft, days, upgrade=True, report=progress)
        assessment.run_through()
        return diff_results(load.staged, load.revision, assessment.draft) | {"new": None}


def trial_upgrade(home: Home, days: list[date], follow_on: bool, progress: Progress) -> Diff:
    """What `bidtrace run --upgrade` would publish."""
    with trial_load(home) as load:
        assessment = Assessment(
            load.staged, load.draft, days, follow_on=follow_on, upgrade=True, report=progress
        )
        assessment.run_through()
        return diff_results(load.staged, load.revision, assessment.draft) | {"new": None}


def _parameters(reader: Reader, days: list[date], supposed: Supposition) -> Iterator[_File]:
    """An override that starts later in the range is overridden too."""
    later = [
        row for row in _rows(reader, "parameters") if (row["valid_from"] or date.min) > days[0]
    ]
    rows = [
        (name, day, plain_value(name, value))
        for name, value in supposed.parameters.items()
        for day in (days[0], *(row["valid_from"] for row in later if row["name"] == name))
    ]
    if rows:
        yield "parameters_supposed.csv", ("name", "valid_from", "value"), rows


def _fuel_prices(reader: Reader, days: list[date], supposed: Supposition) -> Iterator[_File]:
    """The real prices are withdrawn first, so that the supposed ones count as known in time."""
    if not supposed.fuel_prices:
        return
    real = _rows(reader, "fuel_prices")
    fuels = {row["fuel"] for row in real}
    if unknown := supposed.fuel_prices.keys() - fuels:
        known = ", ".join(sorted(fuels)) or "none"
        raise ValueError(f"There is no index for '{min(unknown)}'. Fuels with prices: {known}.")
    withdrawn = [
        (row["fuel"], row["date"], row["published_at"], True)
        for row in real
        if row["fuel"] in supposed.fuel_prices and days[0] <= row["date"] <= days[-1]
    ]
    yield "fuel_prices_real.csv", ("fuel", "date", "published_at", "withdrawn"), withdrawn
    prices = [
        (fuel, day, parse_number(price, "point"))
        for fuel, price in supposed.fuel_prices.items()
        for day in days_between(days[0], days[-1])
    ]
    yield "fuel_prices_supposed.csv", ("fuel", "date", "price"), prices


def _rows(reader: Reader, kind: str) -> list[dict[str, Any]]:
    with shared_cursor() as connection:
        return records(connection.sql(reader.in_force(kind)))


def _written(
    folder: Path, name: str, header: Sequence[str], rows: Iterable[Sequence[object]]
) -> Path:
    """The title keeps the file from having the hash of one that was really loaded."""
    with (folder / name).open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream).writerows([[f"# Supposed in {folder.name}"], header, *rows])
    return folder / name
