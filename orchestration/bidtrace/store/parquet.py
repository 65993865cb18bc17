"""Writes rows as Parquet, so that the same rows always give the same bytes."""

from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from datetime import date
from functools import partial

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from bidtrace.store.home import Home

WRITERS = 2


def put_table(home: Home, rows: pa.Table) -> str:
    sink = pa.BufferOutputStream()
    pq.write_table(
        rows.combine_chunks(),
        sink,
        compression="zstd",
        store_decimal_as_integer=True,
        store_schema=False,
    )
    return home.tables.put(sink.getvalue().to_pybytes())


def put_tables(home: Home, tables: Iterable[pa.Table]) -> Iterator[str]:
    with ThreadPoolExecutor(WRITERS) as writers:
        yield from writers.map(partial(put_table, home), tables)


def split_by_day(rows: pa.Table) -> Iterator[tuple[date, pa.Table]]:
    """Cuts rows that are sorted by market_day."""
    start = 0
    for run in pc.value_counts(rows["market_day"]).to_pylist():
        yield run["values"], rows.slice(start, run["counts"])
        start += run["counts"]
