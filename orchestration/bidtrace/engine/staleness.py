"""Which days are due to be assessed, and why.

A day is stale when a row that it read has changed, and outdated when the rules have.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cache

from bidtrace.market_time import days_between
from bidtrace.project.catalog import Catalog
from bidtrace.project.files import rules_version
from bidtrace.project.meaning import market_model_meaning, rules_meaning
from bidtrace.store.comparing import Values, changed_values, same_markets, windows_read
from bidtrace.store.home import Home
from bidtrace.store.reading import Reader
from bidtrace.store.revision import Revision, StageRecord
from bidtrace.store.windows import Windows


@dataclass(frozen=True)
class Due:
    """`stale` gives, by day and stage, what has changed since it was read.

    `outdated` has the days that an upgrade was asked for. `following` has the later days of a
    range, whose multipliers may change with those that are due.
    """

    new: list[date]
    stale: dict[date, dict[str, list[str]]]
    outdated: list[date] = field(default_factory=list)
    following: list[date] = field(default_factory=list)

    @property
    def days(self) -> list[date]:
        return sorted({*self.new, *self.stale, *self.outdated})

    @property
    def scope(self) -> list[date]:
        """What to assess, so that a run leaves no day of its range stale."""
        return sorted({*self.days, *self.following})


class Changes:
    """What differs between the rows that a day read and those of a revision, by its own rules."""

    def __init__(self, home: Home, revision: Revision) -> None:
        self._home = home
        self._revision = revision
        self.windows = cache(lambda catalog: Windows(home, revision, home.catalog(catalog)))
        self._read: dict[tuple[str, int], Windows] = {}

    def of_day(self, day: date) -> dict[str, list[str]]:
        records = self._revision.days[day.isoformat()]
        return {name: found for name in records if (found := sorted(self.of_stage(name, day)))}

    def of_stage(self, name: str, day: date) -> Iterator[str]:
        return (table for table, _ in self._rows(name, day, {}))

    def named(self, name: str, day: date) -> dict[str, set[str]] | None:
        """By input, whom or what its changed rows name. None if a change concerns everyone."""
        record = self._revision.days[day.isoformat()][name]
        now = self.windows(record.catalog)
        stage, named = now.catalog.stage(name), {}
        if not (plan := stage.by_generator):
            return None
        for table, rows in self._rows(name, day, plan.changes):
            if rows is None or table not in plan.changes:
                return None
            if table in plan.opens_markets and not same_markets(
                self._then(record), now, stage, table, day
            ):
                return None
            named[table] = {value for row in rows for value in row if value is not None}
        return named

    def _rows(
        self, name: str, day: date, columns: Mapping[str, list[str]]
    ) -> Iterator[tuple[str, set[Values] | None]]:
        """Each table that has changed, with some columns of its changed rows if those are known.

        Small results come before large ones, since one change is often all that is asked for.
        """

        def size(table: str) -> tuple[int, str]:
            maker = self._revision.record_of(table, day.isoformat())
            return maker.counts[table] if maker else 0, table

        record = self._revision.days[day.isoformat()][name]
        now = self.windows(record.catalog)
        stage = now.catalog.stage(name)
        prints = now.fingerprints(stage, day)
        for table in sorted(prints.keys() | record.reads.keys(), key=size):
            if prints.get(table) != record.reads.get(table):
                then, rows = self._then(record), None
                if then.fingerprints(stage, day).get(table) == record.reads.get(table):
                    rows = changed_values(then, now, stage, table, day, columns.get(table, ()))
                if rows != set():
                    yield table, rows

    def _then(self, record: StageRecord) -> Windows:
        if (key := (record.catalog, record.inputs_revision)) not in self._read:
            self._read[key] = windows_read(self._home, record)
        return self._read[key]


def code_versions(catalog: Catalog) -> dict[str, str]:
    """For each stage, a hash of the meaning of the code that runs it."""
    rules = rules_meaning(catalog)[:16]
    return {
        s.name: rules + ("" if s.is_dbt else market_model_meaning()[:16]) for s in catalog.stages
    }


def is_outdated(records: dict[str, StageRecord], codes: dict[str, str]) -> bool:
    return {stage: record.code for stage, record in records.items()} != codes


def stale_days(home: Home, revision: Revision) -> dict[date, dict[str, list[str]]]:
    changes = Changes(home, revision)
    return {day: found for day in revision.assessed_days() if (found := changes.of_day(day))}


def outdated_days(home: Home, revision: Revision) -> list[date]:
    """Days that were assessed under rules other than those installed."""
    if not revision.days:
        return []
    codes = code_versions(_installed_catalog(home, revision))
    return [d for d in revision.assessed_days() if is_outdated(revision.days[str(d)], codes)]


def _installed_catalog(home: Home, revision: Revision) -> Catalog:
    """dbt is started only if the home has never run these very files."""
    for catalog in Reader(home, revision).catalogs():
        if catalog.rules_version == rules_version():
            return catalog
    from bidtrace.engine.compiling import current_catalog

    return current_catalog(home.cache)


def due_days(
    home: Home,
    revision: Revision,
    first: date | None = None,
    last: date | None = None,
    *,
    upgrade: bool = False,
) -> Due:
    """With a range, its days that are stale or unassessed. With none, all that `run` owes."""
    assessed = revision.assessed_days()
    with_bids = revision.input_days("bids")
    stale = stale_days(home, revision)
    outdated = outdated_days(home, revision) if upgrade else []
    if first is None and last is None:
        start = assessed[0] if assessed else date.min
        new = sorted({day for day in with_bids if day >= start} - set(assessed))
        return Due(new, stale, outdated)
    covered = covered_days(revision)
    if not covered:
        return Due([], {})
    first = max(first or (with_bids or covered)[0], covered[0])
    last = min(last or (with_bids or covered)[-1], covered[-1])
    new = sorted(set(days_between(first, last)) - set(assessed))
    stale = {day: why for day, why in stale.items() if first <= day <= last}
    due = Due(new, stale, [day for day in outdated if first <= day <= last])
    earliest = min(due.days, default=last)
    return replace(due, following=[day for day in assessed if earliest < day <= last])


def covered_days(revision: Revision) -> list[date]:
    """Days that have market data or results."""
    kinds = ("bids", "schedules", "lbmps", "lse_loads", "transmission_operations")
    loaded = {day for kind in kinds for day in revision.input_days(kind)}
    return sorted(loaded.union(revision.assessed_days()))
