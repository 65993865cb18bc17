"""Adds parsed rows to a draft revision. A row whose key was loaded before is a correction."""

from collections.abc import Iterable
from dataclasses import replace

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from bidtrace.market_time import TIME_ZONE
from bidtrace.project.inputs import SQL_TYPES, InputKind, input_kinds
from bidtrace.store.home import Home
from bidtrace.store.parquet import put_table, split_by_day
from bidtrace.store.revision import REGISTER, Partition, Revision
from bidtrace.store.spans import span_hashes
from bidtrace.store.sql import Connection, identifier, identifiers, scan, shared_cursor


def add_rows(home: Home, draft: Revision, kind: InputKind, sha256: str, rows: pa.Table) -> None:
    """Stores one file's rows of one kind: `kind.parsed_types`, with each key once."""
    parts = draft.inputs.setdefault(kind.name, {})
    with shared_cursor() as connection:
        for name, batch in _batches(connection, kind, rows):
            earlier, digest = parts.get(name), put_table(home, batch)
            batches = [*(earlier.batches if earlier else []), [sha256, digest]]
            if earlier or pc.any(batch["withdrawn"]).as_py():
                parts[name] = _folded(connection, home, kind, batches, earlier)
            else:
                parts[name] = _partition(home, kind, digest, batch, batches)


def retract_files(home: Home, draft: Revision, sha256s: Iterable[str]) -> None:
    """Makes the draft's inputs what they would be had these files never been loaded."""
    retracted = set(sha256s)
    draft.files[:] = [
        replace(file, retracted_in=draft.number + 1)
        if file.sha256 in retracted and file.retracted_in is None
        else file
        for file in draft.files
    ]
    with shared_cursor() as connection:
        for name, parts in draft.inputs.items():
            for day, part in list(parts.items()):
                kept = [batch for batch in part.batches if batch[0] not in retracted]
                if not kept:
                    del parts[day]
                elif kept != part.batches:
                    parts[day] = _folded(connection, home, input_kinds()[name], kept, part)


def _batches(connection: Connection, kind: InputKind, rows: pa.Table) -> list[tuple[str, pa.Table]]:
    connection.register("parsed", rows)
    columns = [
        f"cast({identifier(n)} as {t}) as {identifier(n)}" for n, t in kind.parsed_types.items()
    ]
    if kind.keeps_versions:
        columns.append("1 as version")
    if kind.keeps_load_order:
        columns.append("cast(row_number() over (order by source_line) as int) as load_order")
    order = identifiers(kind.key)
    if kind.day is None:
        query = f"select {', '.join(columns)} from parsed order by {order}"
        return [(REGISTER, connection.sql(query).to_arrow_table())] if rows.num_rows else []
    if kind.day != "market_day":
        day = identifier(kind.day)
        if kind.parsed_types[kind.day] == SQL_TYPES["instant"]:
            day = f"timezone('{TIME_ZONE}', {day})"
        columns.append(f"cast({day} as date) as market_day")
    query = (
        f"select {identifiers(kind.stored_types)} "
        f"from (select {', '.join(columns)} from parsed) order by market_day, {order}"
    )
    by_day = split_by_day(connection.sql(query).to_arrow_table())
    return [(day.isoformat(), batch) for day, batch in by_day]


def _folded(
    connection: Connection,
    home: Home,
    kind: InputKind,
    batches: list[list[str]],
    earlier: Partition | None,
) -> Partition:
    """Rows that come out the same keep their file, even if it predates a column."""
    rows = _fold(connection, home, kind, batches)
    if earlier and earlier.count == rows.num_rows:
        stored = scan([home.tables.path(earlier.rows)], kind.stored_types)
        if connection.sql(stored).to_arrow_table().equals(rows):
            return replace(earlier, batches=batches)
    return _partition(home, kind, put_table(home, rows), rows, batches)


def _fold(
    connection: Connection, home: Home, kind: InputKind, batches: list[list[str]]
) -> pa.Table:
    """The rows in force. A repeat of the same values is no correction, and keeps its first line."""
    types, files = kind.dated_types, [sha256 for sha256, _ in batches]
    loaded = " union all ".join(
        f"select {identifiers(types)}, {position} as position, {files.index(sha256)} as file "
        f"from ({scan([home.tables.path(digest)], types)})"
        for position, (sha256, digest) in enumerate(batches)
    )
    key, values = identifiers(kind.key), f"[row({identifiers([*kind.names, 'withdrawn'])})]"
    return connection.sql(f"""
        with in_every_later_file as (
            select *, cast(row_number() over (order by position, source_line) as int) as load_order
            from ({loaded})
            qualify dense_rank() over (partition by {key} order by file desc) = dense_rank() over (
                partition by {identifiers(kind.correction_key)} order by file desc
            )
        ),
        changes as (
            select * from in_every_later_file
            qualify {values} is distinct from
                lag({values}) over (partition by {key} order by position)
        ),
        standing as (
            select * from changes
            qualify position > coalesce(
                max(position) filter (withdrawn) over (partition by {key}), -1
            )
        ),
        numbered as (
            select
                *,
                cast(row_number() over (partition by {key} order by position) as int) as version,
                position = max(position) over (partition by {key}) as is_latest
            from standing
        )
        select {identifiers(kind.stored_types)} from numbered
        where is_latest or {kind.keeps_versions}
        order by {key}, version
    """).to_arrow_table()


def _partition(
    home: Home, kind: InputKind, digest: str, rows: pa.Table, batches: list[list[str]]
) -> Partition:
    optional = (column.name for column in kind.columns if column.optional)
    spans = {}
    if kind.span:
        columns_by_file = {
            sha256: [
                n for n in pq.read_schema(home.tables.path(batch)).names if n in kind.dated_types
            ]
            for sha256, batch in batches
        }
        spans = span_hashes(kind.span, rows.to_pylist(), columns_by_file)
    return Partition(
        rows=digest,
        count=rows.num_rows,
        batches=batches,
        filled=[name for name in optional if rows[name].null_count < rows.num_rows],
        spans=spans,
    )
