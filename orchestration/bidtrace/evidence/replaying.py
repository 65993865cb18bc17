"""Runs a bundle's models over its tables, stage by stage."""

from collections.abc import Callable, Iterable, Mapping
from datetime import date
from pathlib import Path

import duckdb

from bidtrace.errors import BidtraceError
from bidtrace.evidence.manifest import Table
from bidtrace.store.sql import Connection, identifier, literal

# SQL for each table that a stage is handed, and for each of its models.
Work = tuple[Mapping[str, str], Mapping[str, str]]
_DATED_TABLES = (
    "select table_name from duckdb_columns() "
    "where schema_name = 'main' and column_name = 'market_day'"
)


class RecomputeError(BidtraceError):
    """A bundle's SQL did not run to its end."""


def replay(
    connection: Connection,
    stages: Iterable[Work],
    day: date,
    after: Callable[[str], None] = lambda _: None,
) -> None:
    """Leaves each model in the schema `main`. `after` is told of each as it is built."""
    for tables, models in stages:
        for name, rows in tables.items():
            connection.execute(f"create or replace table main.{identifier(name)} as {rows}")
        for name, query in models.items():
            statements = connection.extract_statements(query)
            if [statement.type for statement in statements] != [duckdb.StatementType.SELECT]:
                raise RecomputeError(f"{name} is not one SELECT")
            connection.execute(f"create table main.{identifier(name)} as {query}")
            after(name)
        dated = {name for (name,) in connection.execute(_DATED_TABLES).fetchall()}
        # A later stage reads only the day itself of what this one made.
        for name in (identifier(name) for name in models if name in dated):
            connection.execute(f"delete from main.{name} where market_day != {literal(day)}")


def csv_sql(folder: Path, table: Table) -> str:
    columns = ", ".join(f"{literal(name)}: {literal(kind)}" for name, kind in table.types.items())
    return (
        f"select * from read_csv({literal(folder / table.path)}, columns = {{{columns}}}, "
        "header = true, auto_detect = false, allow_quoted_nulls = false, "
        "quote = '\"', escape = '\"')"
    )
