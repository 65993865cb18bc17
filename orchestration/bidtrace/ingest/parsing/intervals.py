"""Hourly values from shorter intervals, each weighted by how long it lasted."""

from collections.abc import Sequence

import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.cells.dates import new_york_text
from bidtrace.ingest.cells.duplicates import each_key_once
from bidtrace.ingest.cells.querying import query, rounded_ratio
from bidtrace.ingest.cells.sheet import Sheet
from bidtrace.market_time import TIME_ZONE
from bidtrace.store.sql import identifiers

# A day's intervals end from just after its midnight to the next. Today's file goes on with
# forecasts on the quarter hour. They are told by that shape, since no reader may look at the clock.
_FROM_ENDS = f"""
    with ended as (
        select
            *,
            stamp as until,
            date_trunc('day', timezone('{TIME_ZONE}', stamp - interval 1 second)) as day,
            greatest(
                lag(stamp) over (partition by location order by stamp), timezone('{TIME_ZONE}', day)
            ) as previous
        from cells
    ),
    trailing_rows as (
        select *, stamp > max(stamp) filter (
            stamp - previous <= interval 5 minute or epoch(stamp) % 900 <> 0
        ) over (partition by location) as is_trailing
        from ended
    )
    select
        *,
        if(stamp - previous > interval 1 hour, stamp - interval 5 minute, previous) as start,
        coalesce(is_trailing, false) and (
            count_if(is_trailing) over (partition by location) > 1
            or stamp < timezone('{TIME_ZONE}', day + interval 1 day)
        ) as is_advisory
    from trailing_rows
"""


def hourly_from_ends(sheet: Sheet, rows: pa.Table, prices: Sequence[str]) -> pa.Table:
    """Takes prices by `location`, with a `stamp` at each interval's end. Rounds to the cent."""
    intervals = query(_FROM_ENDS, each_key_once(sheet.reading, rows, ["location", "stamp"]))
    if advisory := pc.sum(intervals["is_advisory"]).as_py():
        sheet.reading.warn(f"{advisory:,} advisory rows at its end were left out.")
    real = intervals.filter(pc.invert(intervals["is_advisory"]))
    return _hourly_means(sheet, real, ["location"], prices, places=2)


def hourly_from_starts(
    sheet: Sheet, rows: pa.Table, subject: Sequence[str], values: Sequence[str]
) -> pa.Table:
    """A reading holds from its `start` to the next, if within an hour; else for five minutes."""
    intervals = query(
        f"""
        select
            *,
            case
                when lead(start) over later <= start + interval 1 hour then lead(start) over later
                else time_bucket(interval 5 minute, start) + interval 5 minute
            end as until
        from cells window later as (partition by {identifiers(subject)} order by start)
        """,
        each_key_once(sheet.reading, rows, [*subject, "start"]),
    )
    return _hourly_means(sheet, intervals, subject, values, places=6)


def _hourly_means(
    sheet: Sheet, intervals: pa.Table, subject: Sequence[str], values: Sequence[str], places: int
) -> pa.Table:
    """Only whole hours are kept. An hour's line is that of its first interval."""
    means = [
        f"case when count({name}) = count(*) then "
        f"{rounded_ratio(f'sum(cast({name} as decimal(30, 6)) * seconds)', 'sum(seconds)', places)}"
        f" end as {name}"
        for name in values
    ]
    hours = query(
        f"""
        with pieces as (
            select *, unnest(range(date_trunc('hour', start), until, interval 1 hour)) as hour
            from cells where until > start
        ),
        timed as (
            select
                *,
                date_diff('second', greatest(start, hour), least(until, hour + interval 1 hour))
                    as seconds
            from pieces
        )
        select
            {identifiers(subject)}, hour, {", ".join(means)},
            arg_min(source_line, start) as source_line, sum(seconds) = 3600 as is_whole
        from timed where seconds > 0 group by {identifiers(subject)}, hour
        """,
        intervals,
    )
    if partial := hours["hour"].filter(pc.invert(hours["is_whole"])).unique():
        first = new_york_text(pc.min(partial).as_py())
        sheet.reading.warn(
            f"{len(partial)} hour(s) that its intervals do not fill were left out, from {first}."
        )
    return hours.filter(hours["is_whole"]).drop_columns("is_whole")
