"""A recomputed table, read a cell at a time."""

from collections.abc import Callable, Sequence
from datetime import UTC, datetime, timedelta
from functools import cached_property
from operator import itemgetter
from typing import Any, Protocol

import pyarrow as pa

from bidtrace.lineage.reading.model_steps import Plan
from bidtrace.lineage.recomputing.recording import MEMBERS, NO_ROW, link_column
from bidtrace.lineage.steps import Step, Term
from bidtrace.lineage.words.wording import show
from bidtrace.store.sql import Connection

Rows = tuple[int, ...]
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)


class Tables(Protocol):
    """What a relation needs of its workspace."""

    plan: Plan
    connection: Connection

    def relation(self, name: str) -> "Relation": ...

    def add(self, step: Step) -> "Relation": ...


class Relation:
    """A table of a workspace. Without a `step`, its rows came from outside the stage."""

    def __init__(self, workspace: Tables, name: str, step: Step | None) -> None:
        self.workspace = workspace
        self.name = name
        self.step = step
        self.node = workspace.plan.node(step.model if step else name)
        self.table = ""
        self.columns = step.columns.keys() if step else workspace.plan.columns(name)
        self.count = 0
        self._numbers = Memo(lambda column: _integers(self._column(column)))
        self._values = Memo(lambda column: Memo(_reader(self._column(column))))
        self._linked = Memo(self._follow)
        self._parents = Memo(self._parent)
        self.is_opaque = not step and workspace.plan.is_opaque(name)
        self.is_published = self.node.published and name == self.node.name
        self.identities: dict[int, dict[str, Any]] = {}
        self._partitions: dict[str, dict[int, list[int]]] = {}

    def __len__(self) -> int:
        return self.count

    @cached_property
    def _rows(self) -> Any:
        return self.workspace.connection.sql(f"from {self.table}").to_arrow_table()

    def _column(self, column: str) -> Any:
        chunks = self._rows[column]
        return chunks.chunk(0) if chunks.num_chunks == 1 else chunks.combine_chunks()

    @cached_property
    def places(self) -> list[tuple[str, str, int]]:
        """The file, its hash and the line of each row of an input."""
        query = f"select source_file, source_sha256, source_line from {self.table}"
        return self.workspace.connection.execute(query).fetchall()

    @cached_property
    def has_inferred_rows(self) -> bool:
        return "is_inferred" in self.columns and self._column("is_inferred").true_count > 0

    def value(self, column: str, row: int) -> Any:
        return self._values[column][row]

    def values(self, column: str, rows: Rows) -> Sequence[Any]:
        return _taken(self._values[column], rows)

    def links(self, alias: str) -> Sequence[int]:
        """For each row, the row of a source that made it, or NO_ROW."""
        return self._numbers[link_column(alias)]  # type: ignore[no-any-return]

    def linked(self, alias: str, rows: Rows) -> Rows:
        """The rows of a source that made these."""
        return self._linked[alias, rows]  # type: ignore[no-any-return]

    def _follow(self, asked: tuple[str, Rows]) -> Rows:
        alias, rows = asked
        found = set(_taken(self.links(alias), rows))
        found.discard(NO_ROW)
        return tuple(sorted(found))

    def members(self, row: int) -> list[int]:
        """The rows that went into a group, in order."""
        return self._values[MEMBERS][row]  # type: ignore[no-any-return]

    def decided(self, term: Term, row: int) -> int:
        return self._numbers[term.probe_column][row]  # type: ignore[no-any-return]

    def decisions(self, term: Term, rows: Rows) -> Sequence[int]:
        return _taken(self._numbers[term.probe_column], rows)

    def partitions(self, window: Term) -> dict[int, list[int]]:
        if window.probe not in self._partitions:
            found = self._partitions[window.probe] = {}
            for row, key in enumerate(self._numbers[window.probe_column]):
                found.setdefault(key, []).append(row)
        return self._partitions[window.probe]

    def parent(self, alias: str) -> "Relation":
        return self._parents[alias]  # type: ignore[no-any-return]

    def _parent(self, alias: str) -> "Relation":
        assert self.step
        return self.workspace.relation(self.step.source(alias).relation)

    def rows_where(self, condition: str) -> Rows:
        query = f"select _row from {self.table} where {condition} order by _row"
        return tuple(row for (row,) in self.workspace.connection.execute(query).fetchall())


class Memo(dict[Any, Any]):
    """A function's results by argument. A trace looks up a million, each at a dict's speed."""

    def __init__(self, function: Callable[[Any], Any]) -> None:
        self._function = function

    def __missing__(self, key: Any) -> Any:
        found = self[key] = self._function(key)
        return found


def _taken(values: Any, rows: Rows) -> Sequence[Any]:
    return itemgetter(*rows)(values) if len(rows) > 1 else [values[row] for row in rows]


def _integers(column: Any) -> Sequence[int]:
    return memoryview(column.buffers()[1]).cast("q")[: len(column)] if len(column) else ()


def _reader(column: Any) -> Callable[[int], Any]:
    if pa.types.is_timestamp(column.type):
        # Arrow imports pandas to convert a timestamp, which takes most of a second.
        return lambda row: (
            None if (at := column[row].value) is None else _EPOCH + timedelta(microseconds=at)
        )
    if pa.types.is_list(column.type) and column.type.value_type == pa.int64():
        starts, every = column.offsets.to_pylist(), _integers(column.values)
        return lambda row: sorted(every[starts[row] : starts[row + 1]])
    if pa.types.is_struct(column.type):
        # Such as what an arg_max is ordered by. As text it can be compared and counted.
        parts = [_reader(part) for part in column.flatten()]
        return lambda row: ", ".join(show(part(row)) for part in parts)
    return lambda row: column[row].as_py()
