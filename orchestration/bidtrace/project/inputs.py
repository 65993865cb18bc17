"""The kinds of input, as declared in dbt_project/inputs."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from bidtrace.project.files import DBT_PROJECT, read_yaml

SQL_TYPES = {
    "id": "VARCHAR",
    "text": "VARCHAR",
    "choice": "VARCHAR",
    "market": "VARCHAR",
    "hour": "TIMESTAMPTZ",
    "instant": "TIMESTAMPTZ",
    "date": "DATE",
    "boolean": "BOOLEAN",
    "integer": "INTEGER",
    "decimal": "DECIMAL(18,6)",
}
SOURCE_COLUMNS = {"source_file": "VARCHAR", "source_line": "INTEGER", "source_sha256": "VARCHAR"}


@dataclass(frozen=True)
class Column:
    name: str
    type: str
    about: str
    optional: bool = False
    default: str | bool | None = None
    choices: tuple[str, ...] = ()


@dataclass(frozen=True)
class Span:
    """The days on which a row of a register is in force.

    Without `ends`, a row holds until the next one with the same `per` columns starts.
    """

    starts: str
    ends: str | None = None
    per: tuple[str, ...] = ()
    delay_days: int = 0


@dataclass(frozen=True)
class InputKind:
    """A daily kind is stored by the market day of its `day` column; a register, in one piece."""

    name: str
    about: str
    key: tuple[str, ...]
    columns: tuple[Column, ...]
    day: str | None = None
    span: Span | None = None
    keeps_versions: bool = False

    @property
    def names(self) -> list[str]:
        return [column.name for column in self.columns]

    @property
    def parsed_types(self) -> dict[str, str]:
        """The columns that a reader hands to the store."""
        declared = {column.name: SQL_TYPES[column.type] for column in self.columns}
        return declared | {"withdrawn": "BOOLEAN"} | SOURCE_COLUMNS

    @property
    def stored_types(self) -> dict[str, str]:
        """The columns that a model sees."""
        day = {"market_day": "DATE"} if self.day else {}
        version = {"version": "INTEGER"} if self.keeps_versions else {}
        return day | self.parsed_types | version


def _columns(declared: dict[str, Any]) -> tuple[Column, ...]:
    return tuple(
        Column(name=name, **(spec | {"choices": _choices(spec.get("choices", ()))}))
        for name, spec in declared.items()
    )


def _choices(declared: str | list[str]) -> tuple[str, ...]:
    """A list, or the name of a file in dbt_project whose keys are the choices."""
    return tuple(read_yaml(DBT_PROJECT / declared) if isinstance(declared, str) else declared)


def _kind(name: str, spec: dict[str, Any]) -> InputKind:
    span = spec.get("span")
    return InputKind(
        name=name,
        about=spec["about"],
        key=tuple(spec["key"]),
        columns=_columns(spec["columns"]),
        day=spec.get("day"),
        span=Span(**(span | {"per": tuple(span.get("per", ()))})) if span else None,
        keeps_versions=spec.get("keeps_versions", False),
    )


@cache
def input_kinds() -> dict[str, InputKind]:
    return {
        name: _kind(name, spec)
        for path in sorted((DBT_PROJECT / "inputs").glob("*.yml"))
        for name, spec in read_yaml(path).items()
    }
