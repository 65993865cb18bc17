"""Column lineage between models: what each column is made from, and what chooses its rows."""

from collections import defaultdict
from typing import NamedTuple

from bidtrace.lineage.reading.model_steps import Plan
from bidtrace.lineage.steps import Term


class Column(NamedTuple):
    table: str
    name: str


class ColumnLineage:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self._made_from: dict[tuple[str, str], frozenset[Column]] = {}

    def made_from(self, relation: str, column: str) -> frozenset[Column]:
        """The columns of the models and inputs that a model reads, behind one of its columns."""
        if not self.plan.has_step(relation):
            return frozenset()
        if (relation, column) not in self._made_from:
            term = self.plan.step(relation).columns[column]
            self._made_from[relation, column] = self._behind(relation, [term])
        return self._made_from[relation, column]

    def chosen_by(self, model: str) -> frozenset[Column]:
        """The columns that a model joins, filters or groups by."""
        found: set[Column] = set()
        for name in self.plan.steps_of(model):
            step = self.plan.step(name)
            keys = [t for t in step.columns.values() if step.kind == "group" and t.kind == "column"]
            found |= self._behind(name, [*step.conditions, *keys])
        return frozenset(found)

    def used_by(self, table: str) -> dict[str, list[Column]]:
        """For each column of a table, the columns of other models that are made from it."""
        users = defaultdict(list)
        for node in self.plan.catalog.nodes.values():
            for name in self.plan.columns(node.name) if table in node.parents else ():
                for source in self.made_from(node.name, name):
                    if source.table == table:
                        users[source.name].append(Column(node.name, name))
        return users

    def _behind(self, relation: str, terms: list[Term]) -> frozenset[Column]:
        step = self.plan.step(relation)
        found: set[Column] = set()
        for column in (column for term in terms for column in term.columns()):
            source = step.source(column.alias).relation
            is_inside = self.plan.node(source).name == step.model
            found |= (
                self.made_from(source, column.name) if is_inside else {Column(source, column.name)}
            )
        return frozenset(found)
