"""The cells of a file as trimmed text, before anything is known of their meaning."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.faults import UnreadableError
from bidtrace.ingest.opening import limits

_ROWS_PER_BLOCK = 20_000
_SPACES = " \t\r\n\u00a0\u2007\u2009\u200b\u202f\u3000"

Row = list[str | None]


@dataclass(frozen=True)
class Grid:
    """`rows` has each row's `line` and `width`, and its cells under '0', '1' and so on.

    A blank cell is null, and empty rows are left out. A workbook's sheet has no delimiter.
    """

    rows: pa.Table
    delimiter: str | None = None
    sheet: str | None = None

    @property
    def width(self) -> int:
        return int(self.rows.num_columns) - 2

    def head(self, count: int) -> list[Row]:
        columns = self.rows.slice(0, count).columns[2:]
        return [list(row) for row in zip(*(c.to_pylist() for c in columns), strict=True)]


def block_of(cells: pa.ListArray, lines: pa.Array) -> pa.Table:
    """Turns rows of cells into columns."""
    offsets = cells.offsets.to_numpy()
    starts, widths = offsets[:-1], np.diff(offsets)
    if widths.max(initial=0) > limits.COLUMNS:
        raise too_wide(lines[int(widths.argmax())].as_py())
    values = pc.utf8_trim(cells.values, _SPACES)
    is_filled = pc.binary_length(values).to_numpy() > 0
    filled_before = np.concatenate([[0], np.cumsum(is_filled, dtype=np.int32)])
    kept = filled_before[offsets[1:]] > filled_before[starts]
    starts, widths = starts[kept], widths[kept]
    columns = {"line": lines.filter(kept), "width": pa.array(widths, pa.int32())}
    for position in range(widths.max(initial=0)):
        index = np.minimum(starts + position, len(values) - 1)
        is_blank = (widths <= position) | ~is_filled[index]
        columns[str(position)] = values.take(pa.array(index, mask=is_blank))
    return pa.table(columns)


def blocks_of(numbered_rows: Iterable[tuple[int, Sequence[str]]]) -> Iterator[pa.Table]:
    rows = iter(numbered_rows)
    while block := list(islice(rows, _ROWS_PER_BLOCK)):
        lines, cells = zip(*block, strict=True)
        yield block_of(pa.array(cells, pa.list_(pa.string())), pa.array(lines, pa.int32()))


def joined(blocks: Iterable[pa.Table]) -> pa.Table:
    empty = pa.schema({"line": pa.int32(), "width": pa.int32()}).empty_table()
    return pa.concat_tables([empty, *blocks], promote_options="default")


def too_wide(line: int) -> UnreadableError:
    return UnreadableError(f"it has more than the limit of {limits.COLUMNS} columns.", line)
