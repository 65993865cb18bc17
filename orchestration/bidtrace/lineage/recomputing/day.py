"""One assessed day of a revision, with what each of its stages read when it ran."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from contextlib import ExitStack
from datetime import date
from functools import cached_property
from typing import Any

from bidtrace.errors import BidtraceError, RefusedError
from bidtrace.lineage.reading.model_steps import Plan, plan_of
from bidtrace.lineage.recomputing.empty_run import shapes_of
from bidtrace.lineage.recomputing.keeping import Steps, kept_steps
from bidtrace.lineage.recomputing.relation import Relation, Rows
from bidtrace.lineage.recomputing.workspace import REGISTERS_OF_ALL, StageInputs, Workspace
from bidtrace.project.catalog import ASSESSED_DAYS, DAYS_IN_VIEW
from bidtrace.store.comparing import windows_read
from bidtrace.store.home import Home
from bidtrace.store.revision import Revision
from bidtrace.store.sources import Sources
from bidtrace.store.sql import identifier, literal, scan
from bidtrace.store.windows import Windows

# These join one model to the next, and depend on which days were assessed together.
PLUMBING = {
    "fuel_case", "alternative_case", "rule_set", "vintage", "run_number", "fuel_use", "used_at",
}  # fmt: skip
_RESULTS = "results"


class Day(ABC):
    """`focus` is the generators in question. If `sealed`, no other generator's rows are read."""

    sealed = False

    def __init__(self, day: date, results: Mapping[str, Mapping[str, str]], steps: Steps) -> None:
        """`results` has SQL for each table that each stage stored."""
        self.day = day
        self.results = results
        self.focus: frozenset[str] = frozenset()
        self.connection, self._counts = steps
        self._workspaces: dict[tuple[str, frozenset[str] | None], Workspace] = {}
        self._pairs: dict[tuple[Relation, Relation], dict[int, int]] = {}

    @abstractmethod
    def plan(self, stage: str) -> Plan: ...

    @abstractmethod
    def inputs(self, stage: str) -> StageInputs: ...

    def stage_of(self, table: str) -> str:
        for stage, tables in self.results.items():
            if table in tables:
                return stage
        raise RefusedError(f"{self.day} has no result table called '{table}'.")

    def stored(self, table: str) -> Relation:
        """A table as it was published."""
        stage = self.stage_of(table)
        name = f"{_RESULTS} of {stage}"
        if (name, None) not in self._workspaces:
            inputs = StageInputs(stage, self.plan(stage), dict(self.results[stage]))
            self._workspaces[name, None] = Workspace(
                self.connection, name, inputs, None, self._counts
            )
        return self._workspaces[name, None].relation(table)

    def workspace(self, stage: str, generators: frozenset[str] | None) -> Workspace:
        if (stage, generators) not in self._workspaces:
            made = Workspace(self.connection, stage, self.inputs(stage), generators, self._counts)
            for (own_stage, _), other in self._workspaces.items():
                if own_stage == stage:
                    made.borrow(other)
            self._workspaces[stage, generators] = made
        return self._workspaces[stage, generators]

    @cached_property
    def generators(self) -> list[dict[str, str]]:
        """Each generator of the day with its party, affiliates and group of similar units."""
        register = self.stored("generator_days")
        names = ("generator_id", "party_id", "affiliates", "similar_group")
        return [{name: register.value(name, row) for name in names} for row in range(len(register))]

    def family(self, column: str, names: set[str]) -> frozenset[str]:
        """The generators whose `column` is one of `names`, and those that their figures rest on."""
        own = [unit for unit in self.generators if unit[column] in names]
        ties = {(tie, unit[tie]) for unit in own for tie in ("affiliates", "similar_group")}
        return frozenset(
            unit["generator_id"]
            for unit in self.generators
            if any(name and unit[tie] == name for tie, name in ties)
        )

    def focus_on(self, owners: Mapping[str, str | None]) -> None:
        for column in ("generator_id", "party_id"):
            if name := owners.get(column):
                self.focus |= self.family(column, {name})

    def recomputed(self, stored: Relation, rows: Rows) -> tuple[Relation, Rows] | None:
        """The same rows in the stage that made them. None if a sealed day cannot remake them."""
        stage = self.stage_of(stored.name)
        for generators in self._narrowings(stored, rows):
            remade = self.workspace(stage, generators).relation(stored.name)
            pairs = self.pairs(stored, remade)
            if all(row in pairs for row in rows):
                return remade, tuple(sorted(pairs[row] for row in rows))
        if self.sealed:
            return None
        raise BidtraceError(
            f"Recomputing {stored.name} for {self.day} did not give the stored rows. "
            "Run `bidtrace verify`."
        )

    def _narrowings(self, stored: Relation, rows: Rows) -> Iterator[frozenset[str] | None]:
        """Fewer generators are tried first. What they give counts only if it equals the record."""
        if self.sealed:
            yield self.focus
            return
        is_first_stage = stored.node.stage == stored.workspace.plan.catalog.stages[0].name
        if is_first_stage:
            has_owner = "generator_id" in stored.columns
            named = {stored.value("generator_id", row) for row in rows if has_owner}
            is_known = named <= self.focus or stored.name in REGISTERS_OF_ALL
            yield self.focus if is_known else self.focus | self.family("generator_id", named)
        yield None

    def pairs(self, left: Relation, right: Relation) -> dict[int, int]:
        """Which row of one copy of a table is which of another, where all their figures agree."""
        if (left, right) not in self._pairs:
            described = self.connection.sql(f"select * from {right.table} limit 0")
            types = dict(zip(described.columns, map(str, described.types), strict=True))
            same = " and ".join(
                f"a.{identifier(name)} is not distinct from b.{identifier(name)}"
                for name in left.columns
                if name not in PLUMBING and types[name] != "DOUBLE"
            )
            query = f"select a._row, b._row from {left.table} a join {right.table} b on {same}"
            self._pairs[left, right] = dict(self.connection.sql(query).fetchall())
        return self._pairs[left, right]


class AssessedDay(Day):
    def __init__(self, home: Home, revision: Revision, day: date) -> None:
        if day.isoformat() not in revision.days:
            raise RefusedError(f"{day} is not assessed in revision {revision.number}.")
        self.home = home
        self.records = revision.days[day.isoformat()]
        self._plans: dict[str, Plan] = {}
        self._windows: dict[tuple[str, int], Windows] = {}
        self._inputs: dict[str, StageInputs] = {}
        results = {
            stage: {name: scan([home.tables.path(file)]) for name, file in record.tables.items()}
            for stage, record in self.records.items()
        }
        self._held = ExitStack()
        super().__init__(day, results, self._held.enter_context(kept_steps()))

    def __enter__(self) -> "AssessedDay":
        return self

    def __exit__(self, *fault: Any) -> None:
        self._held.__exit__(*fault)

    def plan(self, stage: str) -> Plan:
        digest = self.records[stage].catalog
        if digest not in self._plans:
            self._plans[digest] = plan_of(self.home.catalog(digest), self.home.cache)
        return self._plans[digest]

    def inputs(self, stage: str) -> StageInputs:
        if stage not in self._inputs:
            plan, record = self.plan(stage), self.records[stage]
            if (key := (record.catalog, record.inputs_revision)) not in self._windows:
                self._windows[key] = windows_read(self.home, record)
            sources = Sources.of(self._windows[key], plan.catalog.stage(stage), [self.day])
            tables = {table: sources.sql(self.home, table) for table in sources.files}
            tables[ASSESSED_DAYS] = _days_sql(sources.days)
            tables[DAYS_IN_VIEW] = _days_sql(sources.days_in_view)
            self._inputs[stage] = StageInputs(stage, plan, tables, shapes_of(plan, self.home.cache))
        return self._inputs[stage]


def _days_sql(days: list[date]) -> str:
    return f"select unnest(split({literal(','.join(map(str, days)))}, ','))::date as market_day"
