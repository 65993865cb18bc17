"""Lays out in a DuckDB what a stage reads, as views of stored files."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date

from bidtrace.project.catalog import ASSESSED_DAYS, EARLIER
from bidtrace.project.stages import Stage
from bidtrace.store.home import Home
from bidtrace.store.sql import Connection, identifier, scan
from bidtrace.store.windows import Windows


@dataclass(frozen=True)
class Sources:
    """The days to assess, and the files of each table that they read."""

    days: list[date]
    files: dict[str, list[str]]
    types: Mapping[str, dict[str, str]]

    @classmethod
    def of(cls, windows: Windows, stage: Stage, days: list[date]) -> "Sources":
        found: dict[str, dict[str, str]] = {}
        for day in days:
            for table, first in windows.first_days(stage, day).items():
                found.setdefault(table, {}).update(windows.files(table, first, day))
        for table, by_day in found.items():
            if table.startswith(EARLIER):
                for day in days:
                    by_day.pop(day.isoformat(), None)
        files = {table: [by_day[d] for d in sorted(by_day)] for table, by_day in found.items()}
        return cls(days, files, {table: windows.catalog.nodes[table].types for table in files})

    def create(self, connection: Connection, home: Home) -> None:
        connection.execute(
            f"create table {ASSESSED_DAYS} as select unnest(?::date[]) as market_day", [self.days]
        )
        for table, digests in self.files.items():
            rows = scan(map(home.tables.path, digests), self.types[table])
            connection.execute(f"create view {identifier(table)} as {rows}")
