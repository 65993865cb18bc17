"""Brings some market days up to date in a draft revision, stage by stage."""

import hashlib
import json
import shutil
from collections.abc import Callable, Iterable, Iterator
from datetime import UTC, date, datetime
from pathlib import Path

from bidtrace.engine import chunk, cluster
from bidtrace.engine.compiling import current_catalog
from bidtrace.engine.staleness import changes, code_version
from bidtrace.engine.storing import DayTables
from bidtrace.market_time import describe_days
from bidtrace.project.stages import Stage, stages
from bidtrace.store.home import Home
from bidtrace.store.objects import canonical_json, write_atomically
from bidtrace.store.revision import Revision, StageRecord
from bidtrace.store.sources import Sources
from bidtrace.store.windows import Windows


class Assessment:
    """The caller holds the home's lock from before `base` is read until `publish` returns.

    With `follow_on`, later assessed days whose multipliers rest on these days are restated too.
    """

    def __init__(
        self,
        home: Home,
        base: Revision,
        days: list[date],
        *,
        follow_on: bool = False,
        report: Callable[[str], None] = lambda _: None,
    ) -> None:
        self.home = home
        self.started_at = datetime.now(UTC).isoformat(timespec="seconds")
        self.days = sorted(days)
        self.draft = base.draft()
        self.catalog = current_catalog(home.cache)
        self.computed: dict[str, list[date]] = {}
        self._follow_on = follow_on
        self._report = report
        self._catalog_digest = home.pages.put_json(self.catalog.to_json())
        self._windows = Windows(home, self.draft, self.catalog)

    def run_through(self, last_stage: str | None = None) -> None:
        """Runs each stage up to this one, for the days on which what it reads has changed."""
        for stage in stages():
            if stage.name not in self.computed:
                self.computed[stage.name] = []
                chunks: Iterable[list[date]] = self._chunks(stage)
                if cluster.scheduler_address() and not stage.waits_after:
                    chunks = list(chunks)
                    self._compute_on_cluster(stage, chunks)
                for days in chunks:
                    self._report(f"{stage.name}: {describe_days(days)}")
                    self._assess(stage, days)
                    self.computed[stage.name] += days
            if stage.name == last_stage:
                return

    def publish(self) -> Revision:
        """Publishes the draft, or returns the latest revision if every day was up to date."""
        self.run_through()
        touched = sorted({day for days in self.computed.values() for day in days})
        if not touched:
            return self.draft
        revision = self.home.ledger.publish(self.draft, "run", f"Assessed {describe_days(touched)}")
        shutil.rmtree(self.home.checkpoints, ignore_errors=True)
        return revision

    def _chunks(self, stage: Stage) -> Iterator[list[date]]:
        """Lazy, since whether a day is stale can depend on the chunk before."""
        pending: list[date] = []
        for day in self._scope(stage):
            # A day that reads earlier results may be made stale by the days that are pending.
            if (stage.waits_after and pending) or self._is_due(stage, day):
                pending.append(day)
                if len(pending) == stage.chunk_days or self._holds_up_later_days(stage, day):
                    yield pending
                    pending = []
        if pending:
            yield pending

    def _scope(self, stage: Stage) -> list[date]:
        if not (stage.waits_after and self._follow_on and self.days):
            return self.days
        return sorted({*self.days, *(d for d in self.draft.assessed_days() if d > self.days[0])})

    def _is_due(self, stage: Stage, day: date) -> bool:
        record = self.draft.days.get(day.isoformat(), {}).get(stage.name)
        return record is None or bool(changes(record, self._windows, stage, day))

    def _holds_up_later_days(self, stage: Stage, day: date) -> bool:
        table = stage.waits_after
        record = self.draft.record_of(table, day.isoformat()) if table else None
        return bool(table and record and record.counts[table])

    def _assess(self, stage: Stage, days: list[date]) -> None:
        sources = Sources.of(self._windows, stage, days)
        checkpoint = self._checkpoint(stage, sources)
        if checkpoint.exists():
            kept = json.loads(checkpoint.read_bytes())
            results = {day: DayTables(**kept[day.isoformat()]) for day in days}
        else:
            results = chunk.compute(self.home, self.catalog, stage, sources)
            self._keep(checkpoint, results)
        for day in days:
            self.draft.days.setdefault(day.isoformat(), {})[stage.name] = StageRecord(
                catalog=self._catalog_digest,
                code=code_version(stage),
                inputs_revision=self.draft.number,
                reads=self._windows.fingerprints(stage, day),
                tables=results[day].tables,
                counts=results[day].counts,
            )

    def _compute_on_cluster(self, stage: Stage, chunks: list[list[date]]) -> None:
        """Leaves a checkpoint for each chunk, so the draft is then filled as in a resumed run."""
        every = (Sources.of(self._windows, stage, days) for days in chunks)
        wanted = [sources for sources in every if not self._checkpoint(stage, sources).exists()]
        for sources, results in cluster.compute(self.home, self._catalog_digest, stage, wanted):
            self._report(f"{stage.name}: {describe_days(sources.days)} done by a worker")
            self._keep(self._checkpoint(stage, sources), results)

    def _keep(self, checkpoint: Path, results: dict[date, DayTables]) -> None:
        kept = {day.isoformat(): vars(result) for day, result in results.items()}
        write_atomically(checkpoint, canonical_json(kept), self.home.scratch)

    def _checkpoint(self, stage: Stage, sources: Sources) -> Path:
        """Named by all that the chunk depends on, so an interrupted run can safely resume."""
        key = [stage.name, code_version(stage), list(map(str, sources.days)), sources.files]
        return self.home.checkpoints / f"{hashlib.sha256(canonical_json(key)).hexdigest()}.json"
