"""The rulebook's parameters, for the few uses outside SQL: lookbacks, checks and display."""

import csv
import io
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from functools import cache

from bidtrace.project.files import DBT_PROJECT

RULEBOOK_SEED = DBT_PROJECT / "seeds" / "rulebook_parameters.csv"


@dataclass(frozen=True)
class Parameter:
    """`kind` is integer, decimal, or the allowed words joined by '|'."""

    name: str
    valid_from: date | None
    value: str
    kind: str
    origin: str
    section: str
    description: str


@dataclass(frozen=True)
class Override:
    name: str
    valid_from: date | None
    value: str


@cache
def parameters() -> tuple[Parameter, ...]:
    """Those of the installed rulebook."""
    return parse_rulebook(RULEBOOK_SEED.read_text(encoding="utf-8"))


@cache
def parse_rulebook(seed: str) -> tuple[Parameter, ...]:
    return tuple(
        Parameter(
            name=row["name"],
            valid_from=date.fromisoformat(row["valid_from"]) if row["valid_from"] else None,
            value=row["value"],
            kind=row["kind"],
            origin=row["origin"],
            section=row["section"],
            description=row["description"],
        )
        for row in csv.DictReader(io.StringIO(seed, newline=""))
    )


def values_on(
    day: date, overrides: Iterable[Override], rulebook: Iterable[Parameter] | None = None
) -> dict[str, str]:
    """Each parameter's value on a day. An override in force beats any row of the rulebook."""
    values: dict[str, str] = {}
    layers: tuple[Iterable[Parameter | Override], ...] = (rulebook or parameters(), overrides)
    for layer in layers:
        for row in sorted(layer, key=lambda row: row.valid_from or date.min):
            if (row.valid_from or date.min) <= day:
                values[row.name] = row.value
    return values
