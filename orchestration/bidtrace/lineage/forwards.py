"""Which results rest on one line of a file."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date

from bidtrace.errors import RefusedError
from bidtrace.lineage.figures import find_penalty, key_text, trace_figure
from bidtrace.lineage.following.leaves import model_lines
from bidtrace.lineage.following.spreading import PRESENCE, Marked, StepMarks, every_column
from bidtrace.lineage.reading.model_steps import RULEBOOK
from bidtrace.lineage.recomputing.day import AssessedDay
from bidtrace.lineage.recomputing.relation import Relation
from bidtrace.lineage.recomputing.workspace import REGISTERS_OF_ALL, Workspace
from bidtrace.lineage.trace import Lines
from bidtrace.store.reading import Reader
from bidtrace.store.revision import LoadedFile
from bidtrace.store.sql import literal

Marks = dict[str, Marked]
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
    """A row counts if the line is behind any of its columns, by the branches that were taken.

    A trace cites one witness of a group, and this counts each. A penalty is checked by its trace.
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
    return _holds(sources, file, line)


def _holds(parts: Iterable[Lines], file: LoadedFile, line: int) -> bool:
    return any(part.sha256 == file.sha256 and line in part.numbers for part in parts)


class _Spread:
    def __init__(self, day: AssessedDay, file: LoadedFile, line: int) -> None:
        self.day, self.file, self.number, self.kinds = day, file, line, file.kinds
        self.line = f"source_sha256 = {literal(file.sha256)} and source_line = {line}"
        self.stored: Marks = {}
        self._cleared: dict[str, bool] = {}

    def uses(self) -> Iterator[Use]:
        catalog = self.day.plan(next(iter(self.day.records))).catalog
        for stage in catalog.stages:
            generators = self._owners(stage.name) if stage == catalog.stages[0] else None
            workspace = self.day.workspace(stage.name, generators)
            marks = self._marks_read(workspace) if stage.is_dbt else {}
            for table in self.day.records[stage.name].tables if marks or not stage.is_dbt else ():
                stored = self.day.stored(table)
                if not stage.is_dbt:
                    self.stored[table] = self._modelled(stored)
                elif made := self._marked(workspace, table, marks):
                    self.stored[table] = self._carried(made, workspace.relation(table), stored)
                columns = self.stored.get(table, {}).items()
                rows = {row for name, found in columns if name not in _REMARKS for row in found}
                if stored.node.published and rows:
                    yield Use(table, self.day.day, _keys(stored, rows))

    def _modelled(self, table: Relation) -> Marked:
        """A run of the market model rests on its market's lines, and on the bids it changed."""
        plan, parents = table.workspace.plan, table.node.parents
        by_run = [name for name in parents if "run" in plan.columns(name)]
        runs = {
            _run_of(self.day.stored(name), row)
            for name in by_run
            for column in (PRESENCE, "value")
            for row in self.stored.get(name, {}).get(column, ())
        }

        def is_cleared(market: str) -> bool:
            if market not in self._cleared:
                nodes = model_lines(self.day, [n for n in parents if n not in by_run], market)
                lines = (part for node in nodes for part in node.lines)
                self._cleared[market] = _holds(lines, self.file, self.number)
            return self._cleared[market]

        every = ((row, _run_of(table, row)) for row in range(len(table)))
        return every_column(table, [row for row, run in every if run in runs or is_cleared(run[0])])

    def _carried(self, marked: Marked, left: Relation, right: Relation) -> Marked:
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
                marks[table] = every_column(relation, relation.rows_where(self.line))
            elif marked := self.stored.get(table):
                marks[table] = self._carried(
                    marked, self.day.stored(table), workspace.relation(table)
                )
        return marks if any(marks.values()) else {}

    def _marked(self, workspace: Workspace, name: str, marks: Marks) -> Marked:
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


def _made_from(relation: Relation, marks: Marks) -> Marked:
    if relation.name == RULEBOOK:
        return _parameters(relation, marks)
    return StepMarks(relation, marks).marked() if relation.step and len(relation) else {}


def _parameters(rulebook: Relation, marks: Marks) -> Marked:
    """An override bears on its own parameter, on the days when it is in force."""
    days = {rulebook.value("market_day", row): row for row in range(len(rulebook))}
    found: Marked = defaultdict(set)
    for in_force in map(rulebook.workspace.relation, rulebook.node.parents):
        for row in marks[in_force.name].get("value", ()):
            found[in_force.value("name", row)].add(days[in_force.value("market_day", row)])
    return dict(found)


def _run_of(relation: Relation, row: int) -> tuple[str, str]:
    return relation.value("market", row), relation.value("run", row)


def _keys(stored: Relation, rows: set[int]) -> list[dict[str, str]]:
    return [{n: key_text(stored.value(n, row)) for n in stored.node.grain} for row in sorted(rows)]
