"""Writes a table as the contract describes: New York times, exact decimals, sorted by key."""

import codecs
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import nullcontext
from dataclasses import dataclass
from datetime import date
from functools import cache
from pathlib import Path
from shutil import copyfileobj
from typing import Any

from bidtrace.errors import RefusedError
from bidtrace.market_time import TIME_ZONE
from bidtrace.project.inputs import input_kinds
from bidtrace.reports.files.workbook import check_rows, write_workbook
from bidtrace.store.history import history_sql
from bidtrace.store.reading import Reader
from bidtrace.store.sql import Connection, connect, identifier, literal

FORMATS = ("csv", "json", "parquet", "xlsx", "spreadsheet-csv")
_ROWS_AT_A_TIME = 10_000


@dataclass(frozen=True)
class _Rows:
    connection: Connection
    sql: str
    types: dict[str, str]
    order: list[str]

    def select(self, columns: list[str]) -> str:
        order = ", ".join(f"stored.{identifier(name)}" for name in self.order) or "all"
        return f"select {', '.join(columns)} from ({self.sql}) as stored order by {order}"

    def shown(self, show: Callable[[str, str], str]) -> str:
        return self.select(
            [f"{show(n, kind)} as {identifier(n)}" for n, kind in self.types.items()]
        )

    def fetched(self, query: str) -> Iterator[tuple[Any, ...]]:
        result = self.connection.execute(query)
        while batch := result.fetchmany(_ROWS_AT_A_TIME):
            yield from batch


def export_table(
    reader: Reader,
    table: str,
    first: date | None,
    last: date | None,
    form: str,
    output: Path | None,
    *,
    history: bool = False,
    where: str = "true",
) -> None:
    """The output is touched only once the whole export is ready."""
    if history:
        sql, order = _history(reader, table, first, last)
    else:
        sql, order = reader.in_force(table, first, last), reader.key(table)
    sql = f"from ({sql}) where {where}"
    with _database()[0].cursor() as connection, tempfile.TemporaryDirectory() as folder:
        relation = connection.sql(sql)
        types = dict(zip(relation.columns, map(str, relation.types), strict=True))
        if history:
            del types["position"]
        written = Path(folder) / "export"
        _write(_Rows(connection, sql, types, order), table, form, written)
        with (
            written.open("rb") as ready,
            output.open("wb") if output else nullcontext(sys.stdout.buffer) as target,
        ):
            target.write(codecs.BOM_UTF8 if form == "spreadsheet-csv" else b"")
            copyfileobj(ready, target)


@cache
def _database() -> tuple[Connection, "tempfile.TemporaryDirectory[str]"]:
    """Opening one takes longer than most exports. A long sort spills into the private folder."""
    connection, spill = connect(), tempfile.TemporaryDirectory(prefix="bidtrace-")
    connection.execute(f"set temp_directory = {literal(spill.name)}")
    return connection, spill


def _history(
    reader: Reader, table: str, first: date | None, last: date | None
) -> tuple[str, list[str]]:
    if kind := input_kinds().get(table):
        return history_sql(reader, kind, first, last), [*kind.key, "position"]
    raise RefusedError("--history is for inputs. For an earlier result, give --revision.")


def _write(rows: _Rows, table: str, form: str, path: Path) -> None:
    if form == "json":
        members = [
            f"{literal(f'{identifier(n)}: ')} || {_as_json(n, t)}" for n, t in rows.types.items()
        ]
        objects = rows.fetched(rows.select([f"concat_ws(', ', {', '.join(members)})"]))
        with path.open("w", encoding="utf-8", newline="") as stream:
            stream.write("[")
            stream.writelines(f"{',' if n else ''}\n{{{row[0]}}}" for n, row in enumerate(objects))
            stream.write("\n]\n")
    elif form == "xlsx":
        check_rows(next(rows.fetched(f"select count(*) from ({rows.sql})"))[0])
        cells = rows.fetched(rows.shown(as_cell))
        write_workbook(path, {table[:31]: (list(rows.types), cells)})
    elif form == "parquet":
        query = rows.select(list(map(identifier, rows.types)))
        rows.connection.execute(f"copy ({query}) to {literal(path)} (format parquet)")
    else:
        query = rows.shown(as_text if form == "csv" else _as_guarded_text)
        rows.connection.execute(f"copy ({query}) to {literal(path)} (format csv)")


def as_text(name: str, sql_type: str) -> str:
    column = identifier(name)
    if sql_type.startswith("TIMESTAMP"):
        local = f"timezone('{TIME_ZONE}', {column})"
        hours = f"(epoch({local}) - epoch({column})) / 3600"
        clock = f"replace(cast({local} as varchar), ' ', 'T')"
        return f"{clock} || printf('%+03d:00', cast({hours} as int))"
    if sql_type.startswith("DECIMAL"):
        return rf"regexp_replace(cast({column} as varchar), '(\.\d\d\d*?)0*$', '\1')"
    return column


def _as_guarded_text(name: str, sql_type: str) -> str:
    """An apostrophe keeps a spreadsheet from running text as a formula. A load takes it off."""
    if sql_type == "VARCHAR":
        return rf"regexp_replace({identifier(name)}, '^(''*[-=+@\t\r])', '''\1')"
    return as_text(name, sql_type)


def as_cell(name: str, sql_type: str) -> str:
    return as_text(name, sql_type) if sql_type.startswith("TIMESTAMP") else identifier(name)


def _as_json(name: str, sql_type: str) -> str:
    """A decimal is written digit for digit as a JSON number."""
    text = as_text(name, sql_type)
    value = text if sql_type.startswith("DECIMAL") else f"cast(to_json({text}) as varchar)"
    return f"coalesce({value}, 'null')"
