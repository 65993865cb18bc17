"""Reads the tables of a revision. Only published files are opened, so a reader never waits."""

from dataclasses import replace
from datetime import date
from functools import cached_property
from pathlib import Path

from bidtrace.errors import RefusedError
from bidtrace.project.catalog import Catalog
from bidtrace.project.inputs import input_kinds
from bidtrace.store.home import Home
from bidtrace.store.revision import Revision, holds_days
from bidtrace.store.sql import identifiers, scan, within_days


class Reader:
    """SQL for any input or result table of one revision, over a range of market days."""

    def __init__(self, home: Home, revision: Revision) -> None:
        self.home = home
        self.revision = revision

    def catalogs(self) -> list[Catalog]:
        """Each version of the rules that made some of the results, newest first."""
        return [self.home.catalog(digest) for digest in self._days_by_rules]

    def catalog(self, table: str | None = None) -> Catalog | None:
        """The newest rules that made results, or that have this table."""
        catalogs = map(self.home.catalog, self._days_by_rules)
        return next((c for c in catalogs if table is None or table in c.nodes), None)

    def by_rules(self) -> list["Reader"]:
        """A reader for the days of each version of the rules."""
        days = self.revision.days
        return [
            Reader(self.home, replace(self.revision, days={day: days[day] for day in own}))
            for own in self._days_by_rules.values()
        ]

    @cached_property
    def _days_by_rules(self) -> dict[str, list[str]]:
        """A day's later stages may have been run again since, so its oldest record dates it."""
        oldest = {
            day: min(records.values(), key=lambda record: record.inputs_revision)
            for day, records in self.revision.days.items()
            if records
        }
        found: dict[str, list[str]] = {}
        for day in sorted(oldest, key=lambda day: -oldest[day].inputs_revision):
            found.setdefault(oldest[day].catalog, []).append(day)
        return found

    def result_tables(self) -> list[str]:
        return list(dict.fromkeys(node.name for c in self.catalogs() for node in c.published()))

    def key(self, table: str) -> list[str]:
        if kind := input_kinds().get(table):
            version = ["version"] if kind.exports_version else []
            return [*kind.key, *version]
        catalog = self.catalog(table)
        return catalog.nodes[table].grain if catalog else []

    def files(self, table: str, first: date | None = None, last: date | None = None) -> list[Path]:
        low, high = str(first or date.min), str(last or date.max)
        if table in input_kinds():
            parts = sorted(self.revision.inputs.get(table, {}).items())
            digests = [part.rows for name, part in parts if holds_days(name, first, last)]
        else:
            days = (day for day in sorted(self.revision.days) if low <= day <= high)
            records = (self.revision.record_of(table, day) for day in days)
            digests = [record.tables[table] for record in records if record]
        return [self.home.tables.path(digest) for digest in digests]

    def in_force(self, table: str, first: date | None = None, last: date | None = None) -> str:
        """As `sql`, but with only the latest version of an input that keeps them all."""
        rows, kind = self.sql(table, first, last), input_kinds().get(table)
        if kind is None:
            return rows
        shown = f"select {identifiers(kind.exported_types)} from ({rows})"
        latest = f"max(version) over (partition by {identifiers(kind.key)})"
        return f"{shown} qualify version = {latest}" if kind.keeps_versions else shown

    def sql(self, table: str, first: date | None = None, last: date | None = None) -> str:
        files = self.files(table, first, last)
        if kind := input_kinds().get(table):
            rows = scan(files, kind.stored_types)
            return within_days(rows, first, last) if kind.stored_by_year else rows
        if samples := self._samples(table):
            if files and len(samples) == 1:
                return scan(files)
            # Whatever the range, a table has the columns that any of its days has.
            columns = f"{scan(samples)} limit 0"
            return f"({columns}) union all by name {scan(files)}" if files else columns
        if not self.revision.days:
            raise RefusedError(
                f"Revision {self.revision.number} has no results, and no input is called "
                f"'{table}'. `bidtrace run` makes results. Inputs: {', '.join(input_kinds())}."
            )
        raise RefusedError(
            f"There is no table '{table}'. Results: {', '.join(self.result_tables())}. "
            f"Inputs: {', '.join(input_kinds())}."
        )

    def _samples(self, table: str) -> list[Path]:
        """A file of a result table from each version of the rules that made it."""
        records = (self.revision.record_of(table, days[0]) for days in self._days_by_rules.values())
        return [self.home.tables.path(record.tables[table]) for record in records if record]
