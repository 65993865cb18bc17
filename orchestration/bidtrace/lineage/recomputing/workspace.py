"""One stage of one day, recomputed step by step as it is asked for."""

import hashlib
import threading
from collections.abc import Mapping
from dataclasses import dataclass, field

from bidtrace.lineage.reading.model_steps import Plan
from bidtrace.lineage.recomputing import rulebook
from bidtrace.lineage.recomputing.database import cursor_of
from bidtrace.lineage.recomputing.recording import recording_sql
from bidtrace.lineage.recomputing.relation import Relation
from bidtrace.lineage.recomputing.threads import build
from bidtrace.lineage.steps import Step
from bidtrace.project.catalog import Node
from bidtrace.store.sql import Connection, identifier, literal, seed_sql

# Every generator's owner, area and size is kept, since rules about an area read them all.
REGISTERS_OF_ALL = {"generators", "generator_days"}


@dataclass(frozen=True)
class StageInputs:
    """SQL for each table that a stage reads from outside itself.

    A step whose columns are in `shapes` is not run where it can have no rows.
    """

    stage: str
    plan: Plan
    tables: dict[str, str]
    shapes: Mapping[str, str] = field(default_factory=dict)


class Workspace:
    """With `generators`, other generators' rows are left out, which is far faster.

    A table is named by its SQL, which names its sources, so one that is among `counts` is not made
    again. Stored files are named by their content.
    """

    def __init__(
        self,
        connection: Connection,
        name: str,
        inputs: StageInputs,
        generators: frozenset[str] | None,
        counts: dict[str, int] | None = None,
    ) -> None:
        self.connection = connection
        self.name = name
        self.stage = inputs.stage
        self.plan = inputs.plan
        self.generators = generators
        self._counts = {} if counts is None else counts
        self._outside = inputs.tables
        self._shapes = inputs.shapes
        self._relations: dict[str, Relation] = {}
        self._lock = threading.Lock()
        self._own = threading.local()

    def relation(self, name: str) -> Relation:
        if name not in self._relations:
            build(name, self._relations, self._lacks, self._build)
        with self._lock:
            if not (relation := self._relations[name]).table:
                self._define(relation, f"({self._shapes[name]})")
        return relation

    def built(self) -> Mapping[str, Relation]:
        return self._relations

    def borrow(self, other: "Workspace") -> None:
        """Takes from a workspace of other generators what it has built that is about none."""
        for name, relation in other.built().items():
            reads = self._built_from(name)
            is_common = (
                (self.plan.has_step(name) or not relation.step)
                and "generator_id" not in relation.columns
                and all(source in self._relations for source in reads)
            )
            if is_common and relation.table:
                self._relations.setdefault(name, relation)

    def reads(self, name: str) -> list[str]:
        if name in self._outside or not self.plan.has_step(name):
            return []
        if self.plan.is_opaque(name):
            return self.plan.node(name).parents
        return self.plan.sources(name)

    def add(self, step: Step) -> Relation:
        """Runs a step, which need not be one of the plan's."""
        if step.name not in self._relations:
            query = recording_sql(step, lambda name: self.relation(name).table, self.plan.step)
            self._create(Relation(self, step.name, step), query)
        return self._relations[step.name]

    def _built_from(self, name: str) -> list[str]:
        reads = self.reads(name)
        is_short = reads and rulebook.has_shortcut(self.plan.catalog, name)
        return list(rulebook.READS) if is_short else reads

    def _lacks(self, name: str) -> list[str]:
        unbuilt = [other for other in self._built_from(name) if other not in self._relations]
        return [] if unbuilt and self._is_empty(name) else unbuilt

    def _is_empty(self, name: str) -> bool:
        """Whether the sources that are built so far show that a step has no rows."""
        if name in self._outside or name not in self._shapes or self.plan.is_opaque(name):
            return False
        built = self._relations
        return any(
            all(other in built and not built[other].count for other in group)
            for group in self.plan.emptied_by(name)
        )

    def _build(self, name: str) -> None:
        node = self.plan.node(name)
        if node.csv is not None:
            self._create(Relation(self, name, None), seed_sql(node))
        elif name in self._outside:
            self._create(Relation(self, name, None), self._outside[name])
        elif self.plan.is_opaque(name):
            self._create(Relation(self, name, None), self._as_compiled(node))
        elif self._is_empty(name):
            self._relations[name] = Relation(self, name, self.plan.step(name))
        else:
            self.add(self.plan.step(name))

    def _as_compiled(self, node: Node) -> str:
        tables = {name: self.relation(name).table for name in self._built_from(node.name)}
        if rulebook.has_shortcut(self.plan.catalog, node.name):
            return rulebook.shortcut_sql(self.plan.catalog, tables)
        return rulebook.reading(node.sql, tables)

    def _create(self, relation: Relation, query: str) -> None:
        rows = f"from ({query}\n) where {self._narrowing(relation)}"
        self._define(relation, f"as select *, row_number() over () - 1 as _row {rows}")
        self._relations[relation.name] = relation

    def _define(self, relation: Relation, definition: str) -> None:
        digest = hashlib.sha256(definition.encode()).hexdigest()[:24]
        table = identifier(f"{self.name}:{relation.name} {digest}")
        if table not in self._counts:
            made = self._execute(f"create table {table} {definition}")
            self._counts[table] = made[0][0] if made else 0
        relation.table, relation.count = table, self._counts[table]

    def _execute(self, statement: str) -> list[tuple[int]]:
        if not hasattr(self._own, "cursor"):
            self._own.cursor = cursor_of(self.connection)
        return self._own.cursor.execute(statement).fetchall()  # type: ignore[no-any-return]

    def _narrowing(self, relation: Relation) -> str:
        if self.generators is None or "generator_id" not in relation.columns:
            return "true"
        is_whole = (
            "hour" not in relation.columns if relation.step else relation.name in REGISTERS_OF_ALL
        )
        return "true" if is_whole else among("generator_id", self.generators)


def among(column: str, names: frozenset[str]) -> str:
    """SQL for rows that name one of these, or nobody."""
    listed = ", ".join(map(literal, sorted(names))) or "null"
    return f"({column} is null or {column} in ({listed}))"
