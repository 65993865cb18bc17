"""Hourly values from shorter intervals, each weighted by how long it lasted."""

from collections.abc import Mapping, Sequence

import pyarrow as pa

from bidtrace.ingest.dates import new_york_text
from bidtrace.ingest.formats.querying import query, rounded_ratio
from bidtrace.ingest.sheet import Sheet
from bidtrace.store.sql import identifiers


def hourly_means(
    sheet: Sheet,
    intervals: pa.Table | Mapping[str, pa.Array],
    subject: Sequence[str],
    values: Sequence[str],
    places: int = 2,
) -> pa.Table:
    """Takes rows with `start`, `until` and `source_line`. Only whole hours are kept.

    An hour's line is that of its first interval.
    """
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
            from cells where until > start and until <= start + interval 25 hour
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
    partial = query("select distinct hour from cells where not is_whole order by hour", hours)
    if partial.num_rows:
        first = new_york_text(partial["hour"][0].as_py())
        sheet.reading.warn(
            f"{partial.num_rows} hour(s) that its intervals do not fill exactly were left out, "
            f"the first at {first}."
        )
    return hours.filter(hours["is_whole"]).drop_columns("is_whole")
