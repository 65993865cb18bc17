"""Stores a stage's tables as one sorted Parquet file for each day."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from datetime import date

from bidtrace.project.catalog import Node
from bidtrace.store.home import Home
from bidtrace.store.parquet import WRITERS, put_table, split_by_day
from bidtrace.store.sql import Connection, identifier, identifiers

# Small tables are sorted whole, and large ones a few days at a time, which bounds the memory.
_ROWS_PER_SORT = 500_000


@dataclass(frozen=True)
class DayTables:
    tables: dict[str, str]
    counts: dict[str, int]


def store_by_day(
    connection: Connection, home: Home, tables: list[Node], days: list[date]
) -> dict[date, DayTables]:
    # Decimals then reach Arrow as the 64-bit integers that they are in DuckDB and in Parquet.
    connection.execute("set global arrow_output_version = '1.5'")

    def store(table: Node, some_days: list[date]) -> dict[date, tuple[str, int]]:
        listed = ", ".join(f"date '{day}'" for day in some_days)
        order = identifiers(dict.fromkeys(["market_day", *table.grain]))
        with connection.cursor() as cursor:
            rows = cursor.sql(
                f"from {identifier(table.name)} where market_day in ({listed}) order by {order}"
            ).to_arrow_table()
        stored = {day: (put_table(home, part), len(part)) for day, part in split_by_day(rows)}
        if len(stored) < len(some_days):
            stored = dict.fromkeys(some_days, (put_table(home, rows.slice(0, 0)), 0)) | stored
        return stored

    sorts = [(table, some) for table in tables for some in _batches(connection, table, days)]
    results = {day: DayTables({}, {}) for day in days}
    with ThreadPoolExecutor(WRITERS) as writers:
        for (table, _), stored in zip(sorts, writers.map(lambda s: store(*s), sorts), strict=True):
            for day, (digest, count) in stored.items():
                results[day].tables[table.name], results[day].counts[table.name] = digest, count
    return results


def _batches(connection: Connection, table: Node, days: list[date]) -> Iterator[list[date]]:
    ((rows,),) = connection.sql(f"select count(*) from {identifier(table.name)}").fetchall()
    size = max(1, _ROWS_PER_SORT * len(days) // max(rows, 1))
    return (days[start : start + size] for start in range(0, len(days), size))
