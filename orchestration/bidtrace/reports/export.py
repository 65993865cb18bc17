"""Writes a table as the contract describes: New York times, exact decimals, sorted by key."""

import sys
import tempfile
from datetime import date
from pathlib import Path
from shutil import copyfileobj

from bidtrace.market_time import TIME_ZONE
from bidtrace.store.reading import Reader
from bidtrace.store.sql import connect, identifier, identifiers, literal

FORMATS = ("csv", "parquet")


def export_table(
    reader: Reader,
    table: str,
    first: date | None,
    last: date | None,
    form: str,
    output: Path | None,
) -> None:
    with connect() as connection, tempfile.TemporaryDirectory() as folder:
        rows = reader.sql(table, first, last)
        relation = connection.sql(rows)
        columns = [
            f"{as_text(name, str(kind)) if form == 'csv' else identifier(name)} as {identifier(name)}"
            for name, kind in zip(relation.columns, relation.types, strict=True)
        ]
        order = ", ".join(f"stored.{identifiers([name])}" for name in reader.key(table))
        query = f"select {', '.join(columns)} from ({rows}) as stored order by {order}"
        target = output or Path(folder) / "export"
        connection.execute(f"copy ({query}) to {literal(target)} (format {form})")
        if output is None:
            with target.open("rb") as written:
                copyfileobj(written, sys.stdout.buffer)


def as_text(name: str, sql_type: str) -> str:
    column = identifier(name)
    if sql_type.startswith("TIMESTAMP"):
        local = f"timezone('{TIME_ZONE}', {column})"
        hours = f"(epoch({local}) - epoch({column})) / 3600"
        return f"strftime({local}, '%Y-%m-%dT%H:%M:%S') || printf('%+03d:00', cast({hours} as int))"
    if sql_type.startswith("DECIMAL"):
        return rf"regexp_replace(cast({column} as varchar), '(\.\d\d\d*?)0*$', '\1')"
    return column
