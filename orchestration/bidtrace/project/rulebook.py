"""The rulebook's parameters, for the few uses outside SQL: lookbacks, checks and display."""

import csv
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
    with RULEBOOK_SEED.open(encoding="utf-8", newline="") as seed:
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
            for row in csv.DictReader(seed)
        )


def values_on(day: date, overrides: Iterable[Override]) -> dict[str, str]:
    """Each parameter's value on a day. An override in force beats any row of the rulebook."""
    values: dict[str, str] = {}
    layers: tuple[Iterable[Parameter | Override], ...] = (parameters(), overrides)
    for layer in layers:
        for row in sorted(layer, key=lambda row: row.valid_from or date.min):
            if (row.valid_from or date.min) <= day:
                values[row.name] = row.value
    return values
