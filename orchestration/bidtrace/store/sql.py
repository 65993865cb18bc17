"""DuckDB connections and the SQL that reads stored Parquet."""

import csv
import io
from collections.abc import Iterable, Mapping
from datetime import date
from functools import cache
from pathlib import Path
from typing import Any

import duckdb

from bidtrace.project.catalog import Node

Connection = duckdb.DuckDBPyConnection


def connect(path: Path | str | None = None) -> Connection:
    connection = duckdb.connect(path or ":memory:")
    connection.execute(
        "set global TimeZone = 'UTC'; set global autoinstall_known_extensions = false;"
        "set enable_progress_bar = false"
    )
    return connection


def use_one_thread(connection: Connection) -> None:
    """For small tables, where handing work to other threads takes longer than doing it."""
    # Files are read on that thread too: DuckDB has had deadlocks with the threads that read ahead.
    connection.execute("set threads = 1; set async_threads = 0; set read_ahead_depth = 0")


_shared = cache(connect)


def shared_cursor() -> Connection:
    """For many small queries that create no table: a new database costs 20 ms."""
    return _shared().cursor()


def literal(text: object) -> str:
    return "'" + str(text).replace("'", "''") + "'"


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def identifiers(names: Iterable[str]) -> str:
    return ", ".join(identifier(name) for name in names)


def no_rows(types: Mapping[str, str]) -> str:
    columns = ", ".join(f"cast(null as {sql}) as {identifier(name)}" for name, sql in types.items())
    return f"select {columns} limit 0"


def scan(paths: Iterable[Path], types: Mapping[str, str] | None = None) -> str:
    """Selects the rows of some files. Columns in `types` that the files predate read as null.

    A row that was stored before its kind kept versions is the first version.
    """
    files = ", ".join(literal(_unglobbed(path)) for path in dict.fromkeys(paths))
    if not files:
        return no_rows(types or {})
    rows = f"select * from read_parquet([{files}], union_by_name = true, hive_partitioning = false)"
    if not types:
        return rows
    rows = f"({no_rows(types)}) union all by name {rows}"
    if "version" in types:
        return f"select * replace (coalesce(version, 1) as version) from ({rows})"
    return rows


def within_days(rows: str, first: date | None, last: date | None) -> str:
    days = f"date '{first or date.min}' and date '{last or date.max}'"
    return f"select * from ({rows}) where market_day between {days}"


def _unglobbed(path: Path) -> str:
    return "".join(f"[{letter}]" if letter in "[*?" else letter for letter in str(path))


def records(rows: duckdb.DuckDBPyRelation) -> list[dict[str, Any]]:
    return [dict(zip(rows.columns, row, strict=True)) for row in rows.fetchall()]


def seed_sql(node: Node) -> str:
    _, *rows = csv.reader(io.StringIO(node.csv))
    values = ", ".join(f"({', '.join(literal(c) if c else 'null' for c in row)})" for row in rows)
    columns = ", ".join(
        f"cast(col{n} as {kind}) as {identifier(name)}"
        for n, (name, kind) in enumerate(node.types.items())
    )
    return f"select {columns} from (values {values})"
