"""A Parquet file's cells. A row's line is the one it would have in a CSV file with a header."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from bidtrace.ingest.faults import UnreadableError
from bidtrace.ingest.opening import limits
from bidtrace.ingest.opening.grid import Grid, blocks_of, joined, too_wide


def read_parquet(path: Path) -> list[Grid]:
    with pq.ParquetFile(path) as file:
        names = file.schema_arrow.names
        if len(names) > limits.COLUMNS:
            raise too_wide(1)
        if file.metadata.num_rows * len(names) > limits.PARQUET_CELLS:
            raise UnreadableError(f"it has more than the limit of {limits.PARQUET_CELLS:,} cells.")
        return [Grid(joined([*blocks_of([(1, names)]), *_blocks(file)]))]


def _blocks(file: pq.ParquetFile) -> Iterator[pa.Table]:
    line, expanded = 2, 0
    for batch in file.iter_batches(batch_size=8192):
        expanded += batch.nbytes
        if expanded > limits.FILE_BYTES:
            raise UnreadableError(f"it expands past the limit of {limits.FILE_BYTES:,} bytes.")
        lines = np.arange(line, line + batch.num_rows, dtype=np.int32)
        line += batch.num_rows
        cells = {str(position): _texts(column) for position, column in enumerate(batch.columns)}
        is_filled = np.any([np.asarray(column.is_valid()) for column in cells.values()], axis=0)
        rows = pa.table({"line": lines, "width": np.full_like(lines, len(cells)), **cells})
        yield rows.filter(is_filled)


def _texts(column: pa.Array) -> pa.Array:
    if pa.types.is_floating(column.type):
        column = pc.if_else(pc.is_nan(column), None, column)
    if pa.types.is_nested(column.type):
        return pc.if_else(column.is_valid(), "[…]", None)
    texts = pc.utf8_trim_whitespace(column.cast(pa.string()))
    return pc.if_else(pc.equal(texts, ""), None, texts)
