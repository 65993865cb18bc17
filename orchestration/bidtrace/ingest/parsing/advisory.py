"""NYISO's forecasts of real-time prices, on which nothing settles."""

import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.cells.dates import new_york_text
from bidtrace.ingest.cells.querying import query
from bidtrace.ingest.reading import Reading

# Today's file goes on with forecasts on each quarter hour. They are told by that shape, so that
# a file reads the same whenever it is loaded. The first may follow a real row by five minutes.
_MARKED = """
    with stamps as (
        select
            *,
            stamp - lag(stamp) over in_turn as gap_before,
            lead(stamp) over in_turn - stamp as gap_after,
            lead(stamp, 2) over in_turn - lead(stamp) over in_turn as next_gap
        from (select distinct location, stamp from cells)
        window in_turn as (partition by location order by stamp)
    ),
    marked as (
        select
            location,
            stamp,
            epoch(stamp) % 900 = 0 and (
                gap_after = interval 15 minute and coalesce(next_gap >= gap_after, true)
                or gap_before = interval 15 minute and gap_after is null
            ) as is_void
        from stamps
    )
    select cells.*, coalesce(is_void, false) as is_void
    from cells left join marked using (location, stamp)
"""


def with_advisory_rows_void(reading: Reading, rows: pa.Table) -> pa.Table:
    """Takes real-time prices by `location` and `stamp`."""
    rows = query(_MARKED, rows)
    advisory = rows.filter(rows["is_void"])
    if advisory.num_rows:
        count = pc.count_distinct(advisory["source_line"]).as_py()
        first = new_york_text(pc.min(advisory["stamp"]).as_py())
        reading.warn(f"{count:,} advisory rows on the quarter hour were left out, from {first}.")
    return rows


def leave_out_hour_ahead(reading: Reading) -> None:
    reading.warn(
        "left out: these are advisory hour-ahead (RTC) prices, and nothing settles on them. "
        "Load the real-time (RTD) prices instead."
    )
