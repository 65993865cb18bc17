"""Which results rest on one line of a file."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from datetime import date

from bidtrace.errors import RefusedError
from bidtrace.lineage.day import AssessedDay
from bidtrace.lineage.figures import find_penalty, key_text, trace_figure
from bidtrace.lineage.plan import RULEBOOK
from bidtrace.lineage.relation import Relation
from bidtrace.lineage.steps import Term
from bidtrace.lineage.workspace import REGISTERS_OF_ALL, Workspace
from bidtrace.store.reading import Reader
from bidtrace.store.revision import LoadedFile
from bidtrace.store.sql import literal

# For each relation, the rows in which a column rests on the line. _PRESENCE stands for the row.
Marks = dict[str, dict[str, set[int]]]
_PRESENCE = ""
# These remark on a row and are no part of its result, yet they read all of a generator's history.
_REMARKS = {"is_inferred", "history_days"}


@dataclass(frozen=True)
class Use:
    """The keys of the rows of one table and day that were computed from a line."""

    table: str
    day: date
    keys: list[dict[str, str]]


def find_file(reader: Reader, name: str) -> LoadedFile:
    """By the name that it was loaded under, or the start of its SHA-256."""
    files = {file.sha256: file for file in reader.revision.files}.values()
    found = [f for f in files if f.name == name] or [
        f for f in files if name and f.sha256.startswith(name)
    ]
    if len(found) == 1:
        return found[0]
    if not found:
        raise RefusedError(
            f"No file called '{name}' is loaded in revision {reader.revision.number}."
        )
    choices = ", ".join(f"{file.sha256[:12]} (revision {file.revision})" for file in found)
    raise RefusedError(f"Several files match '{name}'. Name one by its hash: {choices}.")


def uses(reader: Reader, file: LoadedFile, line: int, on: date) -> list[Use]:
    """A row counts if any formula or condition behind it reads the line, on any of its branches.

    A penalty counts only if the line is in its trace, which has only the branches taken.
    """
    with AssessedDay(reader.home, reader.revision, on) as day:
        found = list(_Spread(day, file, line).uses())
    for use in (use for use in found if use.table == "penalties"):
        use.keys[:] = [
            key for key in use.keys if _is_in_trace(reader, key["penalty_id"], file, line)
        ]
    return [use for use in found if use.keys]


def _is_in_trace(reader: Reader, penalty_id: str, file: LoadedFile, line: int) -> bool:
    sources = trace_figure(reader, find_penalty(reader, penalty_id)).sources()
    return any(part.sha256 == file.sha256 and line in part.numbers for part in sources)


class _Spread:
    def __init__(self, day: AssessedDay, file: LoadedFile, line: int) -> None:
        self.day, self.kinds = day, file.kinds
        self.line = f"source_sha256 = {literal(file.sha256)} and source_line = {line}"
        self.stored: Marks = {}

    def uses(self) -> Iterator[Use]:
        catalog = self.day.plan(next(iter(self.day.records))).catalog
        for stage in catalog.stages:
            generators = self._owners(stage.name) if stage == catalog.stages[0] else None
            workspace = self.day.workspace(stage.name, generators)
            marks = self._marks_read(workspace)
            for table in self.day.records[stage.name].tables if marks else ():
                stored = self.day.stored(table)
                if not stage.is_dbt:
                    self.stored[table] = _every_column(stored, range(len(stored)))
                elif made := self._marked(workspace, table, marks):
                    self.stored[table] = self._carried(made, workspace.relation(table), stored)
                columns = self.stored.get(table, {}).items()
                rows = {row for name, found in columns if name not in _REMARKS for row in found}
                if stored.node.published and rows:
                    yield Use(table, self.day.day, _keys(stored, rows))

    def _carried(
        self, marked: dict[str, set[int]], left: Relation, right: Relation
    ) -> dict[str, set[int]]:
        pairs = self.day.pairs(left, right)
        return {name: {pairs[row] for row in rows if row in pairs} for name, rows in marked.items()}

    def _owners(self, stage: str) -> frozenset[str] | None:
        """A line about one generator bears on its family alone, until prices are modelled."""
        inputs = self.day.inputs(stage)
        named: set[str] = set()
        for kind in inputs.tables.keys() & self.kinds:
            if "generator_id" not in inputs.plan.columns(kind) or kind in REGISTERS_OF_ALL:
                return None
            query = f"select generator_id from ({inputs.tables[kind]}) where {self.line}"
            named |= {name for (name,) in self.day.connection.sql(query).fetchall()}
        return None if None in named else self.day.family("generator_id", named)

    def _marks_read(self, workspace: Workspace) -> Marks:
        marks: Marks = {}
        for table in self.day.inputs(workspace.stage).tables:
            if table in self.kinds:
                relation = workspace.relation(table)
                marks[table] = _every_column(relation, relation.rows_where(self.line))
            elif marked := self.stored.get(table):
                marks[table] = self._carried(
                    marked, self.day.stored(table), workspace.relation(table)
                )
        return marks if any(marks.values()) else {}

    def _marked(self, workspace: Workspace, name: str, marks: Marks) -> dict[str, set[int]]:
        waiting = [name]
        while name not in marks:
            reads = workspace.reads(waiting[-1])
            if unknown := [relation for relation in reads if relation not in marks]:
                waiting.append(unknown[0])
                continue
            step = waiting.pop()
            is_reached = any(marks[relation] for relation in reads)
            marks[step] = _made_from(workspace.relation(step), marks) if is_reached else {}
        return marks[name]


def _every_column(relation: Relation, rows: Collection[int]) -> dict[str, set[int]]:
    return {name: set(rows) for name in (_PRESENCE, *relation.columns) if rows}


def _made_from(relation: Relation, marks: Marks) -> dict[str, set[int]]:
    step = relation.step
    if not (step and len(relation)):
        return _every_column(relation, range(len(relation) * (relation.name == RULEBOOK)))
    made: dict[str, dict[int, list[int]]] = {}

    def following(alias: str, column: str) -> set[int]:
        marked = marks[step.source(alias).relation].get(column, ())
        if marked and alias not in made:
            made[alias] = defaultdict(list)
            for row in range(len(relation)):
                is_group = step.kind == "group"
                for behind in relation.members(row) if is_group else [relation.links(alias)[row]]:
                    made[alias][behind].append(row)
        return {row for behind in marked for row in made[alias][behind]}

    def read_by(terms: Iterable[Term]) -> set[int]:
        return set().union(*(following(c.alias, c.name) for term in terms for c in term.columns()))

    keys = [
        term for term in step.columns.values() if step.kind == "group" and term.kind == "column"
    ]
    joined = {s.alias: following(s.alias, _PRESENCE) | read_by(s.on) for s in step.sources}

    def resting(terms: list[Term]) -> set[int]:
        aliases = {column.alias for term in terms for column in term.columns()}
        return read_by(terms).union(*(joined[a] for a in aliases if step.source(a).is_optional))

    required = [source for source in step.sources if not source.is_optional]
    present = resting([*step.where, *keys, *(term for source in required for term in source.on)])
    found = {_PRESENCE: present.union(*(joined[source.alias] for source in required))}
    for name, term in step.columns.items():
        found[name] = resting([term])
        if term.kind == "window":
            touched = {relation.decided(term, row) for row in found[name] | found[_PRESENCE]}
            found[name] = {row for key in touched for row in relation.partitions(term)[key]}
    return {name: rows for name, rows in found.items() if rows}


def _keys(stored: Relation, rows: set[int]) -> list[dict[str, str]]:
    return [{n: key_text(stored.value(n, row)) for n in stored.node.grain} for row in sorted(rows)]
