"""The kinds of input, as declared in dbt_project/inputs."""

from collections.abc import Iterable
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
class Reliance:
    """The days of a row with `value` in `column` also read the rows with `on_rows_with` there."""

    column: str
    value: str
    on_rows_with: str


@dataclass(frozen=True)
class Span:
    """The days on which a row of a register is in force.

    Without `ends`, a row holds until the next one with the same `per` columns starts. Rows with
    the same `versions_of` columns are versions of one, which bear on each other's days.
    """

    starts: str
    ends: str | None = None
    per: tuple[str, ...] = ()
    delay_days: int = 0
    rests_on: tuple[Reliance, ...] = ()
    versions_of: tuple[str, ...] = ()


@dataclass(frozen=True)
class InputKind:
    """A daily kind is stored by the market day of its `day` column; a register, in one piece.

    A sparse daily kind is `stored_by_year`, so that decades of it make few files.
    With `keeps_versions`, models see corrected rows too, numbered from 1 by `version`. With
    `keeps_load_order`, they see `load_order`, which rises with the file and then the line.
    `replaced_together` is part of the key: a file's rows replace all earlier ones that share it.
    `known_at` names the column that says from when a row that feeds levels was known.
    """

    name: str
    about: str
    key: tuple[str, ...]
    columns: tuple[Column, ...]
    day: str | None = None
    span: Span | None = None
    keeps_versions: bool = False
    exports_version: bool = False
    keeps_load_order: bool = False
    replaced_together: tuple[str, ...] = ()
    stored_by_year: bool = False
    known_at: str | None = None

    @property
    def correction_key(self) -> tuple[str, ...]:
        """What a row must give to correct or withdraw earlier ones."""
        return self.replaced_together or self.key

    @property
    def names(self) -> list[str]:
        return [column.name for column in self.columns]

    @property
    def required(self) -> list[str]:
        return [column.name for column in self.columns if not column.optional]

    @property
    def parsed_types(self) -> dict[str, str]:
        """The columns that a reader hands to the store."""
        declared = {column.name: SQL_TYPES[column.type] for column in self.columns}
        return declared | {"withdrawn": "BOOLEAN"} | SOURCE_COLUMNS

    @property
    def dated_types(self) -> dict[str, str]:
        """The columns of a row that do not depend on what else was loaded."""
        return ({"market_day": "DATE"} if self.day else {}) | self.parsed_types

    @property
    def stored_types(self) -> dict[str, str]:
        """The columns that a model sees."""
        counters = {"version": self.keeps_versions, "load_order": self.keeps_load_order}
        return self.dated_types | {name: "INTEGER" for name, is_kept in counters.items() if is_kept}

    @property
    def exported_types(self) -> dict[str, str]:
        """The columns of the rows in force."""
        return self.dated_types | ({"version": "INTEGER"} if self.exports_version else {})


def _columns(declared: dict[str, Any]) -> tuple[Column, ...]:
    return tuple(
        Column(name=name, **(spec | {"choices": _choices(spec.get("choices", ()))}))
        for name, spec in declared.items()
    )


def _choices(declared: str | list[str]) -> tuple[str, ...]:
    """A list, or the name of a file in dbt_project whose keys are the choices."""
    return tuple(read_yaml(DBT_PROJECT / declared) if isinstance(declared, str) else declared)


def _span(spec: dict[str, Any], versions_of: Iterable[str]) -> Span:
    rests_on = tuple(Reliance(**reliance) for reliance in spec.get("rests_on", ()))
    lists = {"per": tuple(spec.get("per", ())), "versions_of": tuple(versions_of)}
    return Span(**(spec | lists | {"rests_on": rests_on}))


def _kind(name: str, spec: dict[str, Any]) -> InputKind:
    span = spec.get("span")
    return InputKind(
        name=name,
        about=spec["about"],
        key=tuple(spec["key"]),
        columns=_columns(spec["columns"]),
        day=spec.get("day"),
        span=_span(span, spec["key"] if spec.get("keeps_versions") else ()) if span else None,
        keeps_versions=spec.get("keeps_versions", False),
        exports_version=spec.get("exports_version", False),
        keeps_load_order=spec.get("keeps_load_order", False),
        stored_by_year=spec.get("stored_by_year", False),
        known_at=spec.get("known_at"),
        replaced_together=tuple(spec.get("replaced_together", ())),
    )


@cache
def input_kinds() -> dict[str, InputKind]:
    return {
        name: _kind(name, spec)
        for path in sorted((DBT_PROJECT / "inputs").glob("*.yml"))
        for name, spec in read_yaml(path).items()
    }
