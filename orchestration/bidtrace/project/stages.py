"""The stages of an assessment and how far back each reads, from dbt_project/stages.yml."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date, timedelta
from decimal import Decimal
from functools import cache
from math import ceil
from typing import Any

from bidtrace.project.files import DBT_PROJECT, read_yaml


@dataclass(frozen=True)
class Lookback:
    """A reach into the past: whole months before the day's month, then days, then hours.

    Each term is a number or the name of a rulebook parameter. With `since`, they are counted
    from the start of the oldest row of that register that is in force within their reach.
    """

    tables: tuple[str, ...]
    months: tuple[str | int, ...] = ()
    days: tuple[str | int, ...] = ()
    hours: tuple[str | int, ...] = ()
    when: tuple[str, ...] = ()
    since: str | None = None

    def first_day(self, day: date, rules: Mapping[str, str]) -> date:
        def total(terms: tuple[str | int, ...]) -> Decimal:
            return sum((Decimal(rules[t] if isinstance(t, str) else t) for t in terms), Decimal())

        if self.months:
            year, month = divmod(day.year * 12 + day.month - 1 - ceil(total(self.months)), 12)
            day = date(year, month + 1, 1)
        return day - timedelta(days=ceil(total(self.days) + total(self.hours) / 24))


@dataclass(frozen=True)
class ByGenerator:
    """How a stage is restated for some generators alone. stages.yml explains each term."""

    roster: str
    changes: Mapping[str, list[str]]
    opens_markets: list[str]
    ties: Mapping[str, Mapping[str, list[str]]]
    before: list[str]
    after: list[str]


@dataclass(frozen=True)
class Stage:
    name: str
    about: str
    chunk_days: int
    looks_back: tuple[Lookback, ...] = ()
    python_reads: tuple[str, ...] = ()
    waits_after: str | None = None
    by_generator: ByGenerator | None = field(default=None, hash=False)

    @property
    def is_dbt(self) -> bool:
        return not self.python_reads


def parse_stage(spec: Mapping[str, Any]) -> Stage:
    return Stage(
        name=spec["name"],
        about=spec["about"],
        chunk_days=spec["chunk_days"],
        looks_back=tuple(
            Lookback(**(rule | {f: tuple(terms) for f, terms in rule.items() if f != "since"}))
            for rule in spec.get("looks_back", ())
        ),
        python_reads=tuple(spec.get("python_reads", ())),
        waits_after=spec.get("waits_after"),
        by_generator=ByGenerator(**spec["by_generator"]) if "by_generator" in spec else None,
    )


@cache
def stages() -> tuple[Stage, ...]:
    return tuple(parse_stage(spec) for spec in read_yaml(DBT_PROJECT / "stages.yml"))
