"""Adds parsed rows to a draft revision. A row whose key was loaded before is a correction."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import replace

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from bidtrace.market_time import TIME_ZONE
from bidtrace.project.inputs import SQL_TYPES, InputKind, input_kinds
from bidtrace.store.home import Home
from bidtrace.store.parquet import put_table, put_tables, split_by_day
from bidtrace.store.revision import REGISTER, Partition, Revision, is_year
from bidtrace.store.spans import day_hashes, span_hashes
from bidtrace.store.sql import Connection, identifier, identifiers, no_rows, scan, shared_cursor


class Additions:
    """Rows added to a draft. Corrections wait for `settle`, which folds a partition once."""

    def __init__(
        self, home: Home, draft: Revision, progress: Callable[[str], None] = lambda _: None
    ) -> None:
        self._home = home
        self._draft = draft
        self._progress = progress
        self._unsettled: set[tuple[str, str]] = set()

    def add(self, kind: InputKind, sha256: str, rows: pa.Table) -> None:
        """Stores one file's rows of one kind: `kind.parsed_types`, with each key once."""
        home, parts = self._home, self._draft.inputs.setdefault(kind.name, {})
        batches = _batches(kind, rows, parts)
        digests = put_tables(home, [batch for _, batch in batches])
        for (name, batch), digest in zip(batches, digests, strict=True):
            self._progress(f"Storing {kind.name}: {name}")
            if name in parts or pc.any(batch["withdrawn"]).as_py():
                self._unsettled.add((kind.name, name))
            if earlier := parts.get(name):
                parts[name] = replace(earlier, batches=[*earlier.batches, [sha256, digest]])
            else:
                parts[name] = _partition(home, kind, name, digest, batch, [[sha256, digest]])

    def settle(self) -> None:
        """The draft may be read only after this."""
        for kind, name in sorted(self._unsettled):
            self._progress(f"Merging {kind}: {name}")
            parts = self._draft.inputs[kind]
            parts[name] = _folded(self._home, input_kinds()[kind], name, parts[name])
        self._unsettled.clear()


def retract_files(home: Home, draft: Revision, sha256s: Iterable[str]) -> None:
    """Makes the draft's inputs what they would be had these files never been loaded."""
    retracted = set(sha256s)
    draft.files[:] = [
        replace(file, retracted_in=draft.number + 1)
        if file.sha256 in retracted and file.retracted_in is None
        else file
        for file in draft.files
    ]
    for kind, parts in draft.inputs.items():
        for name, part in list(parts.items()):
            kept = [batch for batch in part.batches if batch[0] not in retracted]
            if not kept:
                del parts[name]
            elif kept != part.batches:
                parts[name] = _folded(home, input_kinds()[kind], name, replace(part, batches=kept))


def _batches(kind: InputKind, rows: pa.Table, held: Collection[str]) -> list[tuple[str, pa.Table]]:
    columns = [
        f"cast({identifier(n)} as {t}) as {identifier(n)}" for n, t in kind.parsed_types.items()
    ]
    if kind.keeps_versions:
        columns.append("1 as version")
    if kind.keeps_load_order:
        columns.append("cast(row_number() over (order by source_line) as int) as load_order")
    order = list(kind.key)
    if kind.day:
        order.insert(0, "market_day")
    if kind.day and kind.day != "market_day":
        day = identifier(kind.day)
        if kind.parsed_types[kind.day] == SQL_TYPES["instant"]:
            day = f"timezone('{TIME_ZONE}', {day})"
        columns.append(f"cast({day} as date) as market_day")
    with shared_cursor() as connection:
        connection.register("parsed", rows)
        stored = connection.sql(
            f"select {identifiers(kind.stored_types)} "
            f"from (select {', '.join(columns)} from parsed) order by {identifiers(order)}"
        ).to_arrow_table()
    if kind.day is None:
        return [(REGISTER, stored)] if rows.num_rows else []
    if not kind.stored_by_year:
        return [(day.isoformat(), batch) for day, batch in split_by_day(stored)]
    # A day that an earlier release stored alone stays alone, and so keeps its hash.
    days = stored["market_day"].cast(pa.string())
    is_alone = pc.is_in(days, pa.array(list(held), pa.string()))
    names = pc.if_else(is_alone, days, pc.utf8_slice_codeunits(days, 0, 4))
    return [(name, stored.filter(pc.equal(names, name))) for name in names.unique().to_pylist()]


def _folded(home: Home, kind: InputKind, name: str, part: Partition) -> Partition:
    """What a partition's batches come to. The same rows keep their file, even an older one."""
    with shared_cursor() as connection:
        rows = _fold(connection, home, kind, part.batches)
        if part.count == rows.num_rows:
            stored = scan([home.tables.path(part.rows)], kind.stored_types)
            if connection.sql(stored).to_arrow_table().equals(rows):
                return part
    return _partition(home, kind, name, put_table(home, rows), rows, part.batches)


def _fold(
    connection: Connection, home: Home, kind: InputKind, batches: list[list[str]]
) -> pa.Table:
    """The rows in force. A repeat of the same values is no correction, and keeps its first line."""
    files = [sha256 for sha256, _ in batches]
    tables = []
    for position, (sha256, digest) in enumerate(batches):
        rows = pq.ParquetFile(home.tables.path(digest)).read()
        for name, number in (("position", position), ("file", files.index(sha256))):
            rows = rows.append_column(name, pa.repeat(number, rows.num_rows))
        tables.append(rows)
    connection.register("batches", pa.concat_tables(tables, promote_options="default"))
    loaded = (
        f"select {identifiers(kind.dated_types)}, position, file "
        f"from (({no_rows(kind.dated_types)}) union all by name from batches)"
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
    home: Home, kind: InputKind, name: str, digest: str, rows: pa.Table, batches: list[list[str]]
) -> Partition:
    optional = (column.name for column in kind.columns if column.optional)
    spans = day_hashes(rows) if is_year(name) else {}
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
        filled=[column for column in optional if rows[column].null_count < rows.num_rows],
        spans=spans,
    )
