"""Reads the tables of a revision. Only published files are opened, so a reader never waits."""

from datetime import date
from pathlib import Path

from bidtrace.errors import RefusedError
from bidtrace.project.catalog import Catalog
from bidtrace.project.inputs import input_kinds
from bidtrace.store.home import Home
from bidtrace.store.revision import REGISTER, Revision
from bidtrace.store.sql import identifiers, scan


class Reader:
    """SQL for any input or result table of one revision, over a range of market days."""

    def __init__(self, home: Home, revision: Revision) -> None:
        self.home = home
        self.revision = revision

    def catalog(self) -> Catalog | None:
        """The rules that made the newest results, if there are any."""
        records = [record for day in self.revision.days.values() for record in day.values()]
        newest = max(records, key=lambda record: record.inputs_revision, default=None)
        return self.home.catalog(newest.catalog) if newest else None

    def result_tables(self) -> list[str]:
        catalog = self.catalog()
        return [node.name for node in catalog.published()] if catalog else []

    def key(self, table: str) -> list[str]:
        if kind := input_kinds().get(table):
            version = ["version"] if kind.exports_version else []
            return [*kind.key, *version]
        catalog = self.catalog()
        return catalog.nodes[table].grain if catalog and table in catalog.nodes else []

    def files(self, table: str, first: date | None = None, last: date | None = None) -> list[Path]:
        low, high = str(first or date.min), str(last or date.max)
        if table in input_kinds():
            parts = sorted(self.revision.inputs.get(table, {}).items())
            digests = [part.rows for day, part in parts if day == REGISTER or low <= day <= high]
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
            return scan(files, kind.stored_types)
        if files:
            return scan(files)
        if any_day := self.files(table)[-1:]:
            return f"{scan(any_day)} limit 0"
        if not self.revision.days:
            raise RefusedError(
                f"Revision {self.revision.number} has no results, and no input is called "
                f"'{table}'. `bidtrace run` makes results. Inputs: {', '.join(input_kinds())}."
            )
        raise RefusedError(
            f"There is no table '{table}'. Results: {', '.join(self.result_tables())}. "
            f"Inputs: {', '.join(input_kinds())}."
        )
