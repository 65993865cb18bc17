"""A model as a chain of simple steps, each of which does one thing to rows."""

import zlib
from collections.abc import Iterator
from dataclasses import dataclass, field, fields
from functools import cached_property
from typing import Any

# The alias of the one source of a group or window step.
ROWS = "rows"


@dataclass(frozen=True)
class Term:
    """An expression.

    | kind      | is                                                                          |
    |-----------|-----------------------------------------------------------------------------|
    | column    | column `name` of the source `alias`                                         |
    | constant  | a value                                                                     |
    | infix     | an operator; `text` has a {} for each of `args`                             |
    | call      | a function, likewise                                                        |
    | case      | `tests` with the `args` that they choose, and a last arg for no test        |
    | coalesce  | the first of `args` that is not null                                        |
    | and, or   | `args`, of which the first false or true one decides                        |
    | aggregate | function `name` of the columns `args`, over the rows that pass `tests`      |
    | window    | function `name` of `args`, partitioned by `tests` and ordered by `order`    |

    `probe` is SQL for the position of the arg that decides, or for a window's partition.
    By the glossary, a name or bookkeeping `is_idle`, and a column that is a test has a `denial`.
    """

    kind: str
    text: str = ""
    sql: str = ""
    alias: str = ""
    name: str = ""
    args: list["Term"] = field(default_factory=list)
    tests: list["Term"] = field(default_factory=list)
    order: list["Term"] = field(default_factory=list)
    probe: str = ""
    is_idle: bool = False
    denial: str = ""

    @cached_property
    def probe_column(self) -> str:
        return f"_probe_{zlib.crc32(self.probe.encode()):x}_{len(self.probe)}"

    def walk(self) -> Iterator["Term"]:
        yield self
        for part in (*self.args, *self.tests, *self.order):
            yield from part.walk()

    def columns(self) -> list["Term"]:
        return [term for term in self.walk() if term.kind == "column"]

    @cached_property
    def only_matches(self) -> bool:
        """Whether it reads nothing but names and bookkeeping."""
        columns = self.columns()
        return bool(columns) and all(column.is_idle for column in columns)


@dataclass(frozen=True)
class Source:
    """`join` is the SQL keyword: from, inner join, asof left join and so on."""

    alias: str
    relation: str
    join: str = "from"
    on: list[Term] = field(default_factory=list)

    @cached_property
    def is_optional(self) -> bool:
        return "left" in self.join


@dataclass(frozen=True)
class Step:
    """`kind` is select, group, window, union or distinct. A model's last step has its name.

    A select joins, filters and computes. The others take bare columns of their sources.
    `entries` has the glossary's key for each column whose name is not its key.
    """

    name: str
    model: str
    kind: str
    sources: list[Source]
    columns: dict[str, Term]
    where: list[Term] = field(default_factory=list)
    entries: dict[str, str] = field(default_factory=dict)

    def source(self, alias: str) -> Source:
        return self._by_alias[alias]

    @cached_property
    def _by_alias(self) -> dict[str, Source]:
        return {source.alias: source for source in self.sources}

    @cached_property
    def conditions(self) -> list[Term]:
        return [*(term for source in self.sources for term in source.on), *self.where]


def to_json(value: Any) -> Any:
    """For json.dumps: fields that are empty are left out."""
    return {f.name: part for f in fields(value) if (part := getattr(value, f.name))}


def step_from_json(stored: dict[str, Any]) -> Step:
    sources = [Source(**(s | {"on": _terms(s, "on")})) for s in stored.get("sources", [])]
    columns = {name: _term(term) for name, term in stored.get("columns", {}).items()}
    where, entries = _terms(stored, "where"), stored.get("entries", {})
    return Step(stored["name"], stored["model"], stored["kind"], sources, columns, where, entries)


def _term(stored: dict[str, Any]) -> Term:
    return Term(**(stored | {part: _terms(stored, part) for part in ("args", "tests", "order")}))


def _terms(stored: dict[str, Any], part: str) -> list[Term]:
    return [_term(term) for term in stored.get(part, ())]
