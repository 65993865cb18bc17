"""Lays out in a DuckDB what a stage reads, as views of stored files."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date

from bidtrace.market_time import days_between
from bidtrace.project.catalog import ASSESSED_DAYS, DAYS_IN_VIEW, EARLIER
from bidtrace.project.stages import Stage
from bidtrace.store.home import Home
from bidtrace.store.revision import is_year
from bidtrace.store.sql import Connection, identifier, literal, scan, within_days
from bidtrace.store.windows import Windows


@dataclass(frozen=True)
class Sources:
    """The days to assess, and the files of each table that they read.

    `bounds` has the first and last day read of each table whose files hold other days too.
    """

    days: list[date]
    days_in_view: list[date]
    files: dict[str, list[str]]
    types: Mapping[str, dict[str, str]]
    bounds: Mapping[str, tuple[date, date]] = field(default_factory=dict)

    @classmethod
    def of(cls, windows: Windows, stage: Stage, days: list[date]) -> "Sources":
        found: dict[str, dict[str, str]] = {}
        in_view: set[date] = set()
        earliest: dict[str, date] = {}
        for day in days:
            first_days = windows.first_days(stage, day)
            in_view.update(days_between(min([day, *first_days.values()]), day))
            for table, first in first_days.items():
                found.setdefault(table, {}).update(windows.files(table, first, day))
                earliest[table] = min(first, earliest.get(table, first))
        for table, by_day in found.items():
            if table.startswith(EARLIER):
                for day in days:
                    by_day.pop(day.isoformat(), None)
        files = {table: [by_day[d] for d in sorted(by_day)] for table, by_day in found.items()}
        types = {table: windows.catalog.nodes[table].types for table in files}
        bounds = {
            table: (earliest[table], max(days))
            for table, by_day in found.items()
            if any(map(is_year, by_day))
        }
        return cls(days, sorted(in_view), files, types, bounds)

    def sql(self, home: Home, table: str) -> str:
        rows = scan(map(home.tables.path, self.files[table]), self.types[table])
        return within_days(rows, *self.bounds[table]) if table in self.bounds else rows

    def calendar(self) -> dict[str, str]:
        """SQL for the tables that name the days."""
        days = {ASSESSED_DAYS: self.days, DAYS_IN_VIEW: self.days_in_view}
        listed = {name: literal(",".join(map(str, own))) for name, own in days.items()}
        return {n: f"select unnest(split({d}, ','))::date as market_day" for n, d in listed.items()}

    def create(self, connection: Connection, home: Home, most_copied: int = 0) -> None:
        """A table of up to `most_copied` rows is read once. A view opens its files at each use."""
        for name, rows in self.calendar().items():
            connection.execute(f"create table {name} as {rows}")
        for table in self.files:
            rows = self.sql(home, table)
            form = (
                "table"
                if most_copied and self._count(connection, home, table) <= most_copied
                else "view"
            )
            connection.execute(f"create {form} {identifier(table)} as {rows}")

    def _count(self, connection: Connection, home: Home, table: str) -> int:
        paths = list(map(home.tables.path, self.files[table]))
        return len(connection.sql(scan(paths))) if paths else 0
