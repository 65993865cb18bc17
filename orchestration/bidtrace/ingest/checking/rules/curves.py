"""A curve's points come in pairs, from the first on, with no gaps."""

from itertools import repeat

import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.reading import Reading


def check_bid_steps(reading: Reading, rows: pa.Table) -> pa.Table:
    return _check_pairs(reading, rows, "mw", "price")


def check_start_up_points(reading: Reading, rows: pa.Table) -> pa.Table:
    return _check_pairs(reading, rows, "down_hours", "start_up_cost")


def _check_pairs(reading: Reading, rows: pa.Table, across: str, up: str) -> pa.Table:
    point = 1
    while (x := f"{across}_{point}") in rows.column_names:
        y = f"{up}_{point}"
        needs = [(x, y), (y, x), *([(x, f"{across}_{point - 1}")] if point > 1 else [])]
        for given, needed in needs:
            is_gap = pc.and_(pc.is_valid(rows[given]), pc.is_null(rows[needed]))
            if pc.any(is_gap).as_py():
                lines = rows["source_line"].filter(is_gap).unique().to_pylist()
                cause = f"a value is needed, since {given} has one."
                reading.refuse_lines(lines, needed, repeat(cause))
        point += 1
    return rows
