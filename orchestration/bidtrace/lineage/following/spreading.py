"""Carries a line's marks through one step, by the branches that each row took."""

from collections import defaultdict
from collections.abc import Collection

from bidtrace.lineage.following.dependencies import Cells, Presence, columns_read, term_needs
from bidtrace.lineage.recomputing.recording import NO_ROW
from bidtrace.lineage.recomputing.relation import Relation
from bidtrace.lineage.steps import ROWS, Term

# The rows in which each column rests on the line. PRESENCE stands for the row being there at all.
Marked = dict[str, set[int]]
PRESENCE = ""


def every_column(relation: Relation, rows: Collection[int]) -> Marked:
    return {name: set(rows) for name in (PRESENCE, *relation.columns) if rows}


class StepMarks:
    """`sources` has the marks of each relation that the step reads."""

    def __init__(self, relation: Relation, sources: dict[str, Marked]) -> None:
        assert relation.step
        self.relation, self.step, self.sources = relation, relation.step, sources
        self._made: dict[str, dict[int, list[int]]] = {}
        self._followed: dict[tuple[str, str], set[int]] = {}
        self._joined: dict[str, set[int]] = {}

    def marked(self) -> Marked:
        found = {PRESENCE: self._present()}
        for name, term in self.step.columns.items():
            if term.kind == "aggregate":
                found[name] = self._aggregated(term)
            elif self.step.kind == "group":
                found[name] = self._witnessed(term.name)
            elif term.kind == "window":
                rows = self._resting(term) | found[PRESENCE]
                partitions = self.relation.partitions(term) if rows else {}
                touched = {self.relation.decided(term, row) for row in rows}
                found[name] = {row for key in touched for row in partitions[key]}
            else:
                found[name] = self._resting(term)
        return {name: rows for name, rows in found.items() if rows}

    def _present(self) -> set[int]:
        step = self.step
        if step.kind == "group":
            return self._witnessed(PRESENCE)
        joins = (self._joins(source.alias) for source in step.sources if not source.is_optional)
        return set().union(*map(self._resting, step.where), *joins)

    def _witnessed(self, column: str) -> set[int]:
        """A group's first row stands for its being there, and for its keys."""
        marked = self._marks(ROWS).get(column, set())
        return {n for n in self._following(ROWS, column) if self.relation.members(n)[0] in marked}

    def _aggregated(self, term: Term) -> set[int]:
        marks = self._marks(ROWS)

        def rests(row: int) -> bool:
            needs = term_needs(self.relation, term, (row,))
            every = (*(need for _, need in (*needs.operands, *needs.conditions)), *needs.support)
            return any(
                not marks.get(getattr(need, "column", PRESENCE), set()).isdisjoint(need.rows)
                for need in every
                if isinstance(need, Cells | Presence)
            )

        return set(filter(rests, set().union(*(self._following(ROWS, name) for name in marks))))

    def _resting(self, term: Term, joining: str = "") -> set[int]:
        def reached(alias: str, column: str) -> set[int]:
            rows = self._following(alias, column)
            is_extra = alias != joining and self.step.source(alias).is_optional
            return rows | self._joins(alias) if is_extra else rows

        by_column = {(c.alias, c.name): reached(c.alias, c.name) for c in term.columns()}
        anyhow: set[int] = set().union(*by_column.values())
        if not anyhow or self.step.kind != "select":
            return anyhow
        read = columns_read(self.relation, term, tuple(sorted(anyhow)))
        return set().union(*(by_column[column].intersection(rows) for column, rows in read))

    def _joins(self, alias: str) -> set[int]:
        """The rows whose match with a row of this source rests on the line."""
        if alias not in self._joined:
            tests = (self._resting(term, alias) for term in self.step.source(alias).on)
            rows = self._following(alias, PRESENCE).union(*tests)
            if rows and self.step.source(alias).is_optional:
                links = self.relation.links(alias)
                rows = {row for row in rows if links[row] != NO_ROW}
            self._joined[alias] = rows
        return self._joined[alias]

    def _marks(self, alias: str) -> Marked:
        return self.sources[self.step.source(alias).relation]

    def _following(self, alias: str, column: str) -> set[int]:
        if (alias, column) not in self._followed:
            self._followed[alias, column] = self._made_of(alias, self._marks(alias).get(column, ()))
        return self._followed[alias, column]

    def _made_of(self, alias: str, rows: Collection[int]) -> set[int]:
        if rows and alias not in self._made:
            relation, made = self.relation, defaultdict(list)
            if self.step.kind == "group":
                for row in range(len(relation)):
                    for member in relation.members(row):
                        made[member].append(row)
            else:
                for row, behind in enumerate(relation.links(alias)):
                    made[behind].append(row)
            self._made[alias] = made
        return {row for behind in rows for row in self._made[alias][behind]}
