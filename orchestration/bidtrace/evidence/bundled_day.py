"""A day that is traced from what a bundle holds, and nothing else."""

from collections.abc import Callable
from pathlib import Path

from bidtrace.evidence.manifest import Manifest
from bidtrace.lineage.reading.model_steps import Plan, plan_of
from bidtrace.lineage.recomputing.database import steps_database
from bidtrace.lineage.recomputing.day import Day
from bidtrace.lineage.recomputing.keeping import Steps
from bidtrace.lineage.recomputing.relation import Relation, Rows
from bidtrace.lineage.recomputing.workspace import StageInputs
from bidtrace.project.catalog import Catalog
from bidtrace.store.sql import Connection, identifier, identifiers, literal, no_rows


class BundledDay(Day):
    """`replayed` has run the bundle's models. `held` gives SQL for a stage's table there."""

    sealed = True

    def __init__(
        self,
        manifest: Manifest,
        catalog: Catalog,
        replayed: Connection,
        held: Callable[[str, str], str],
        cache: Path | None,
    ) -> None:
        results: dict[str, dict[str, str]] = {stage.name: {} for stage in catalog.stages}
        super().__init__(manifest.market_day, results, Steps(steps_database(), {}))
        self._plan = plan_of(catalog, cache)
        self._given = manifest.given_results()
        self._replayed, self._party = replayed, manifest.penalty["party_id"]
        self._handed: dict[str, dict[str, str]] = {stage: {} for stage in results}
        for stage, table in manifest.tables():
            if table.origin != "seed":
                self._handed[stage][table.name] = self._copy(
                    stage, table.name, held(stage, table.name)
                )
        present = {model.name for stage in manifest.stages for model in stage.models} | self._given
        for stage, tables in results.items():
            for name in sorted(present.intersection(catalog.stored(stage))):
                tables[name] = self._copy("", name, f"from main.{identifier(name)}")

    def plan(self, stage: str) -> Plan:
        return self._plan

    def inputs(self, stage: str) -> StageInputs:
        absent = {n.name: no_rows(n.types) for n in self._plan.catalog.nodes.values() if n.types}
        stored = {
            name: rows
            for maker, tables in self.results.items()
            for name, rows in tables.items()
            if maker != stage or name in self._given
        }
        return StageInputs(stage, self._plan, absent | stored | self._handed[stage])

    def table(self, name: str) -> str | None:
        """SQL for a result or an input, if the bundle has it."""
        holders = (*self.results.values(), *self._handed.values())
        return next((tables[name] for tables in holders if name in tables), None)

    def recomputed(self, stored: Relation, rows: Rows) -> tuple[Relation, Rows] | None:
        return None if stored.name in self._given else super().recomputed(stored, rows)

    def _copy(self, stage: str, name: str, rows: str) -> str:
        """In the order in which a home stores them, since a trace tells them in that order."""
        found = self._replayed.sql(rows)
        first = ("market_day", *self._plan.catalog.nodes[name].grain, "version")
        order = identifiers(
            dict.fromkeys([*(c for c in first if c in found.columns), *found.columns])
        )
        if {"generator_id", "party_id"} <= {*found.columns} and "market_day" in found.columns:
            own = found.filter(f"party_id = {literal(self._party)} and generator_id is not null")
            self.focus |= {unit for (unit,) in own.select("generator_id").distinct().fetchall()}
        table = identifier(f"bundled {stage} {name}")
        self.connection.from_arrow(found.order(order).to_arrow_table()).create(table)
        return f"select * from {table}"
