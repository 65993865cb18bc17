"""Brings some market days up to date in a draft revision, stage by stage."""

import hashlib
import shutil
from collections.abc import Callable, Iterable, Iterator
from datetime import UTC, date, datetime
from functools import partial

from bidtrace.engine import by_generator, chunk, cluster
from bidtrace.engine.compiling import current_catalog
from bidtrace.engine.reach import Reach, tied_to
from bidtrace.engine.staleness import Changes, code_versions, is_outdated
from bidtrace.engine.storing import DayTables
from bidtrace.market_time import describe_days
from bidtrace.project.catalog import Catalog
from bidtrace.project.stages import Stage, stages
from bidtrace.store.commitment import commit_days
from bidtrace.store.home import Home
from bidtrace.store.imposed import record_imposed_amounts
from bidtrace.store.objects import canonical_json
from bidtrace.store.revision import Revision, StageRecord
from bidtrace.store.sealed import SealedFolder
from bidtrace.store.sources import Sources

# Beyond this share of the generators, keeping the others' rows costs more than it saves.
_LARGEST_SHARE = 0.5
# A chunk is longer as its generators are fewer, up to a year or so.
_SMALLEST_SHARE = 1 / 12

_Compute = Callable[[Home, Catalog, Stage, Sources], dict[date, DayTables]]


class Assessment:
    """The caller holds the home's lock from before `base` is read until `publish` returns.

    With `follow_on`, later assessed days whose multipliers rest on these days are restated too.
    An outdated day comes under the installed rules only with `upgrade`, or if an input that it read
    has changed. Otherwise it keeps its own rules, by which it follows changes in earlier days.
    """

    def __init__(
        self,
        home: Home,
        base: Revision,
        days: list[date],
        *,
        follow_on: bool = False,
        upgrade: bool = False,
        report: Callable[[str], None] = lambda _: None,
    ) -> None:
        self.home = home
        self.started_at = datetime.now(UTC).isoformat(timespec="seconds")
        self.base = base
        self.draft = base.draft()
        # A home from before amounts were recorded may hold an imposition that has none.
        record_imposed_amounts(home, self.draft, base.number)
        self.catalog = current_catalog(home.cache)
        self.computed: dict[str, list[date]] = {}
        self.asked = sorted(days)
        self._followed: list[date] = []
        self._follow_on = follow_on
        self._report = report
        self._catalog_digest = home.pages.put_json(self.catalog.to_json())
        self._checkpoints = SealedFolder(home.checkpoints)
        self._codes = code_versions(self.catalog)
        self._changes = Changes(home, self.draft)
        self._outdated = {
            day for day in base.assessed_days() if is_outdated(base.days[str(day)], self._codes)
        }
        for day in self._outdated.intersection(days):
            if upgrade or self._has_changed_inputs(day):
                self._outdated.remove(day)
                self._drop_outdated_stages(day)
        self.days = [day for day in self.asked if day not in self._outdated]

    def run_through(self, last_stage: str | None = None) -> None:
        """Runs each stage up to this one, for the days on which what it reads has changed."""
        for stage in stages():
            if stage.name not in self.computed:
                self.computed[stage.name] = []
                self._restate_by_generator(stage)
                chunks: Iterable[list[date]] = self._chunks(stage)
                if cluster.scheduler_address() and not stage.waits_after:
                    chunks = list(chunks)
                    self._compute_on_cluster(stage, chunks)
                for days in chunks:
                    self._report(f"{stage.name}: {describe_days(days)}")
                    self._assess(self._catalog_digest, stage, self._codes[stage.name], days)
                    self.computed[stage.name] += days
                self.computed[stage.name].sort()
            if stage.name == last_stage:
                return

    def publish(self) -> Revision:
        """Publishes the draft, or returns the latest revision if every day was up to date."""
        self.run_through()
        if record_imposed_amounts(self.home, self.draft, self.draft.number + 1):
            self._run_again()
        touched = self.touched_days()
        if not touched:
            return self.draft
        commit_days(self.home, self.draft, touched)
        revision = self.home.ledger.publish(self.draft, "run", f"Assessed {describe_days(touched)}")
        shutil.rmtree(self.home.checkpoints, ignore_errors=True)
        return revision

    def touched_days(self) -> list[date]:
        return sorted(set(self._followed).union(*self.computed.values()))

    def _run_again(self) -> None:
        """For the days whose inputs this run has itself added to."""
        first_pass, self.computed = self.computed, {}
        self._changes = Changes(self.home, self.draft)
        self.run_through()
        for stage, days in first_pass.items():
            self.computed[stage] = sorted({*days, *self.computed[stage]})

    def _restate_by_generator(self, stage: Stage) -> None:
        """The stale days whose changes concern few generators, which are then no longer due."""
        if not (plan := stage.by_generator):
            return
        held = {d: r for d in self.days if (r := self.draft.days.get(str(d), {}).get(stage.name))}
        named = {day: found for day in held if (found := self._changes.named(stage.name, day))}
        if not (days := [day for day in named if by_generator.is_intact(self.home, held[day])]):
            return
        sources = Sources.of(self._changes.windows(self._catalog_digest), stage, days)
        names = {name for tables in named.values() for own in tables.values() for name in own}
        reach = Reach(
            changed=frozenset().union(*named.values()),
            names=frozenset(tied_to(self.home, plan, sources, names)),
        )
        share = by_generator.share_reached(
            self.home, plan.roster, map(held.__getitem__, days), reach
        )
        if share > _LARGEST_SHARE:
            return
        size = int(stage.chunk_days / max(share, _SMALLEST_SHARE))
        for some in (days[start : start + size] for start in range(0, len(days), size)):
            self._report(f"{stage.name}: {describe_days(some)}, for the generators concerned")
            compute = partial(by_generator.compute, reach=reach, held={d: held[d] for d in some})
            self._assess(self._catalog_digest, stage, self._codes[stage.name], some, compute)
            self.computed[stage.name] += some

    def _chunks(self, stage: Stage) -> Iterator[list[date]]:
        """Lazy, since whether a day is stale can depend on the chunk before."""
        pending: list[date] = []
        for day in self._scope(stage):
            if day in self._outdated:
                if pending:
                    yield pending
                    pending = []
                self._follow(day)
            # A day that reads earlier results may be made stale by the days that are pending.
            elif (stage.waits_after and pending) or self._is_due(stage, day):
                pending.append(day)
                if len(pending) == stage.chunk_days or self._holds_up_later_days(stage, day):
                    yield pending
                    pending = []
        if pending:
            yield pending

    def _scope(self, stage: Stage) -> list[date]:
        if not stage.waits_after:
            return self.days
        if not (self._follow_on and self.asked):
            return self.asked
        later = (day for day in self.draft.assessed_days() if day > self.asked[0])
        return sorted({*self.asked, *later})

    def _is_due(self, stage: Stage, day: date) -> bool:
        records = self.draft.days.get(day.isoformat(), {})
        return stage.name not in records or any(self._changes.of_stage(stage.name, day))

    def _drop_outdated_stages(self, day: date) -> None:
        records = self.draft.days[day.isoformat()]
        for name in [name for name in records if records[name].code != self._codes.get(name)]:
            del records[name]

    def _has_changed_inputs(self, day: date) -> bool:
        changed = self._changes.of_day(day).values()
        return any(table in self.draft.inputs for tables in changed for table in tables)

    def _follow(self, day: date) -> None:
        """Runs again, by an outdated day's own rules, the stages that read what has changed."""
        records = self.draft.days[day.isoformat()]
        if self._has_changed_inputs(day):
            return
        for stage in self.home.catalog(next(iter(records.values())).catalog).stages:
            if stage.is_dbt and self._is_due(stage, day):
                self._report(f"{stage.name}: {day}, by the rules that assessed it")
                self._assess(records[stage.name].catalog, stage, records[stage.name].code, [day])
                self._followed.append(day)

    def _holds_up_later_days(self, stage: Stage, day: date) -> bool:
        table = stage.waits_after
        record = self.draft.record_of(table, day.isoformat()) if table else None
        return bool(table and record and record.counts[table])

    def _assess(
        self,
        catalog: str,
        stage: Stage,
        code: str,
        days: list[date],
        compute: _Compute | None = None,
    ) -> None:
        windows = self._changes.windows(catalog)
        sources = Sources.of(windows, stage, days)
        checkpoint = _checkpoint(stage, code, sources)
        if kept := self._checkpoints.read_json(checkpoint):
            results = {day: DayTables(**kept[day.isoformat()]) for day in days}
        else:
            results = (compute or chunk.compute)(self.home, windows.catalog, stage, sources)
            self._keep(checkpoint, results)
        for day in days:
            self.draft.days.setdefault(day.isoformat(), {})[stage.name] = StageRecord(
                catalog=catalog,
                code=code,
                inputs_revision=self.draft.number,
                reads=windows.fingerprints(stage, day),
                tables=results[day].tables,
                counts=results[day].counts,
            )

    def _compute_on_cluster(self, stage: Stage, chunks: list[list[date]]) -> None:
        """Leaves a checkpoint for each chunk, so the draft is then filled as in a resumed run."""
        windows, code = self._changes.windows(self._catalog_digest), self._codes[stage.name]
        every = (Sources.of(windows, stage, days) for days in chunks)
        wanted = [s for s in every if not self._checkpoints.read(_checkpoint(stage, code, s))]
        for sources, results in cluster.compute(self.home, self._catalog_digest, stage, wanted):
            self._report(f"{stage.name}: {describe_days(sources.days)} done by a worker")
            self._keep(_checkpoint(stage, code, sources), results)

    def _keep(self, checkpoint: str, results: dict[date, DayTables]) -> None:
        kept = {day.isoformat(): vars(result) for day, result in results.items()}
        self._checkpoints.write(checkpoint, canonical_json(kept))


def _checkpoint(stage: Stage, code: str, sources: Sources) -> str:
    """Named by all that the chunk depends on, so an interrupted run can safely resume."""
    key = [stage.name, code, list(map(str, sources.days)), sources.files]
    return f"{hashlib.sha256(canonical_json(key)).hexdigest()}.json"
