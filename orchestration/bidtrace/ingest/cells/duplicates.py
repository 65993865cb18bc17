"""One key with two values in a file is refused, unless the user says which holds."""

from collections.abc import Sequence

import pyarrow as pa

from bidtrace.ingest.cells.querying import query
from bidtrace.ingest.faults import ROWS_PER_CAUSE, Fault
from bidtrace.ingest.reading import Reading
from bidtrace.store.sql import identifiers


def each_key_once(reading: Reading, rows: pa.Table, key: Sequence[str]) -> pa.Table:
    """A row that only repeats another is dropped, and the first keeps its line."""
    if rows.group_by(key).aggregate([]).num_rows == rows.num_rows:
        return rows
    keys = identifiers(key)
    values = f"[row({identifiers(n for n in rows.column_names if n != 'source_line')})]"
    if not reading.options.duplicates:
        clashes = query(
            f"""
            select source_line, first(source_line) over same_key as first_line from cells
            window same_key as (partition by {keys} order by source_line)
            qualify {values} is distinct from first({values}) over same_key
            order by source_line
            """,
            rows,
        )
        faults = (
            Fault(
                reading.name,
                f"line {clash['first_line']} has the same key ({', '.join(key)}) with other "
                "values. Remove one, or settle it with --duplicates first or --duplicates last.",
                clash["source_line"],
            )
            for clash in clashes.slice(0, ROWS_PER_CAUSE).to_pylist()
        )
        reading.findings.add_rows(faults, clashes.num_rows)
    order = "desc" if reading.options.duplicates == "last" else "asc"
    place = f"row_number() over (partition by {keys} order by source_line {order})"
    return query(f"from cells qualify {place} = 1", rows)
