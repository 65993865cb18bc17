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

SMALL_TABLE_ROWS = 300_000


@dataclass(frozen=True)
class Sources:
    """The days to assess, and the files of each table that they read.

    `bounds` has the first and last day read of each table whose files hold other days too, and
    `counts` the rows in each table's files.
    """

    days: list[date]
    days_in_view: list[date]
    files: dict[str, list[str]]
    types: Mapping[str, dict[str, str]]
    bounds: Mapping[str, tuple[date, date]] = field(default_factory=dict)
    counts: Mapping[str, int] = field(default_factory=dict)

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
        counts = {t: sum(windows.count(t, name) for name in names) for t, names in found.items()}
        return cls(days, sorted(in_view), files, types, bounds, counts)

    @property
    def are_small(self) -> bool:
        return all(map(self._is_small, self.files))

    def _is_small(self, table: str) -> bool:
        return table in self.counts and self.counts[table] <= SMALL_TABLE_ROWS

    def sql(self, home: Home, table: str) -> str:
        rows = scan(map(home.tables.path, self.files[table]), self.types[table])
        return within_days(rows, *self.bounds[table]) if table in self.bounds else rows

    def calendar(self) -> dict[str, str]:
        """SQL for the tables that name the days."""
        days = {ASSESSED_DAYS: self.days, DAYS_IN_VIEW: self.days_in_view}
        listed = {name: literal(",".join(map(str, own))) for name, own in days.items()}
        return {n: f"select unnest(split({d}, ','))::date as market_day" for n, d in listed.items()}

    def create(self, connection: Connection, home: Home, *, copy_small: bool = False) -> None:
        """A table that is copied is read once. A view opens its files at each use."""
        for name, rows in self.calendar().items():
            connection.execute(f"create table {name} as {rows}")
        for table in self.files:
            form = "table" if copy_small and self._is_small(table) else "view"
            connection.execute(f"create {form} {identifier(table)} as {self.sql(home, table)}")
