"""One stage of one day, recomputed step by step as it is asked for."""

import csv
import io
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from functools import cached_property
from typing import Any

import pyarrow as pa

from bidtrace.lineage.plan import Plan
from bidtrace.lineage.recording import MEMBERS, link_column, recording_sql
from bidtrace.lineage.steps import Step, Term
from bidtrace.project.catalog import Node
from bidtrace.store.sql import Connection, identifier, literal

Rows = tuple[int, ...]
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
# Every generator's owner, area and size is kept, since rules about an area read them all.
REGISTERS_OF_ALL = {"generators", "generator_days"}


@dataclass(frozen=True)
class StageInputs:
    """SQL for each table that a stage reads from outside itself."""

    stage: str
    plan: Plan
    tables: dict[str, str]


class Relation:
    """A table of a workspace. Without a `step`, its rows came from outside the stage."""

    def __init__(self, workspace: "Workspace", name: str, step: Step | None) -> None:
        self.workspace = workspace
        self.name = name
        self.step = step
        self.node = workspace.plan.node(step.model if step else name)
        self.table = identifier(f"{workspace.name}:{name}")
        self.columns = list(step.columns) if step else workspace.plan.columns(name)
        self._numbers: dict[str, Sequence[int]] = {}
        self._columns: dict[str, Any] = {}
        self._values: dict[str, dict[int, Any]] = defaultdict(dict)
        self._partitions: dict[str, dict[int, list[int]]] = {}

    def __len__(self) -> int:
        return int(self._rows.num_rows)

    @cached_property
    def _rows(self) -> Any:
        query = f"select * from {self.table}"
        return self.workspace.connection.sql(query).to_arrow_table().combine_chunks()

    @cached_property
    def places(self) -> list[tuple[str, str, int]]:
        """The file, its hash and the line of each row of an input."""
        query = f"select source_file, source_sha256, source_line from {self.table}"
        return self.workspace.connection.sql(query).fetchall()

    def value(self, column: str, row: int) -> Any:
        known = self._values[column]
        if row not in known:
            known[row] = _plain(self._column(column)[row])
        return known[row]

    def _column(self, column: str) -> Any:
        if column not in self._columns:
            self._columns[column] = self._rows[column].chunk(0)
        return self._columns[column]

    def numbers(self, column: str) -> Sequence[int]:
        if column not in self._numbers:
            self._numbers[column] = memoryview(self._column(column).buffers()[1]).cast("q")
        return self._numbers[column]

    def links(self, alias: str) -> Sequence[int]:
        """For each row, the row of a source that made it, or NO_ROW."""
        return self.numbers(link_column(alias))

    def members(self, row: int) -> list[int]:
        return sorted(self.value(MEMBERS, row) or ())

    def decided(self, term: Term, row: int) -> int:
        return self.numbers(term.probe_column)[row]

    def partitions(self, window: Term) -> dict[int, list[int]]:
        if window.probe not in self._partitions:
            found = self._partitions[window.probe] = {}
            for row in range(len(self)):
                found.setdefault(self.decided(window, row), []).append(row)
        return self._partitions[window.probe]

    def parent(self, alias: str) -> "Relation":
        assert self.step
        return self.workspace.relation(self.step.source(alias).relation)

    def rows_where(self, condition: str) -> Rows:
        query = f"select _row from {self.table} where {condition} order by _row"
        return tuple(row for (row,) in self.workspace.connection.sql(query).fetchall())


class Workspace:
    """With `generators`, other generators' rows are left out, which is far faster."""

    def __init__(
        self,
        connection: Connection,
        name: str,
        inputs: StageInputs,
        generators: frozenset[str] | None,
    ) -> None:
        self.connection = connection
        self.name = name
        self.stage = inputs.stage
        self.plan = inputs.plan
        self.generators = generators
        self._outside = inputs.tables
        self._relations: dict[str, Relation] = {}

    def relation(self, name: str) -> Relation:
        waiting = [name]
        while name not in self._relations:
            if unbuilt := [r for r in self.reads(waiting[-1]) if r not in self._relations]:
                waiting.append(unbuilt[0])
            else:
                self._build(waiting.pop())
        return self._relations[name]

    def reads(self, name: str) -> list[str]:
        if name in self._outside or not self.plan.has_step(name):
            return []
        if self.plan.is_opaque(name):
            return self.plan.node(name).parents
        return [source.relation for source in self.plan.step(name).sources]

    def _build(self, name: str) -> None:
        node = self.plan.node(name)
        if node.csv is not None:
            self._create(Relation(self, name, None), seed_sql(node))
        elif name in self._outside:
            self._create(Relation(self, name, None), self._outside[name])
        elif self.plan.is_opaque(name):
            self._create(Relation(self, name, None), self._as_compiled(node))
        else:
            self.add(self.plan.step(name))

    def add(self, step: Step) -> Relation:
        """Runs a step, which need not be one of the plan's."""
        if step.name not in self._relations:
            query = recording_sql(step, lambda name: self.relation(name).table, self.plan.step)
            self._create(Relation(self, step.name, step), query)
        return self._relations[step.name]

    def _as_compiled(self, node: Node) -> str:
        query = node.sql or ""
        for parent in node.parents:
            query = query.replace(f'"main"."{parent}"', self.relation(parent).table)
        return query

    def _create(self, relation: Relation, query: str) -> None:
        self.connection.execute(
            f"create table {relation.table} as select *, row_number() over () - 1 as _row "
            f"from ({query}\n) where {self._narrowing(relation)}"
        )
        self._relations[relation.name] = relation

    def _narrowing(self, relation: Relation) -> str:
        if self.generators is None or "generator_id" not in relation.columns:
            return "true"
        is_whole = (
            "hour" not in relation.columns if relation.step else relation.name in REGISTERS_OF_ALL
        )
        return "true" if is_whole else among("generator_id", self.generators)


def _plain(scalar: Any) -> Any:
    # Arrow imports pandas to convert a timestamp, which takes most of a second.
    if isinstance(scalar, pa.TimestampScalar) and scalar.is_valid:
        return _EPOCH + timedelta(microseconds=scalar.value)
    return scalar.as_py()


def among(column: str, names: frozenset[str]) -> str:
    """SQL for rows that name one of these, or nobody."""
    listed = ", ".join(map(literal, sorted(names))) or "null"
    return f"({column} is null or {column} in ({listed}))"


def seed_sql(node: Node) -> str:
    _, *rows = csv.reader(io.StringIO(node.csv))
    values = ", ".join(f"({', '.join(literal(c) if c else 'null' for c in row)})" for row in rows)
    columns = ", ".join(
        f"cast(col{n} as {kind}) as {identifier(name)}"
        for n, (name, kind) in enumerate(node.types.items())
    )
    return f"select {columns} from (values {values})"
