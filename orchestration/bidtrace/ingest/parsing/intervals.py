"""How long each interval lasted, and the hours that intervals cover."""

from collections.abc import Sequence
from dataclasses import dataclass

import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.cells.dates import new_york_text
from bidtrace.ingest.cells.duplicates import each_key_once
from bidtrace.ingest.cells.querying import RowsByKind, query, rounded_ratio
from bidtrace.ingest.faults import listed
from bidtrace.ingest.reading import Reading
from bidtrace.project.inputs import input_kinds
from bidtrace.store.sql import identifiers

PARTIAL_HOURS = "partial_hours"
_HOURS_NAMED = 30
# Rounded down, so that an interval that ends on the hour never reaches into the next.
MINUTES = "cast(date_diff('second', start, until) * 1000000 // 60 as decimal(18, 0)) * 0.000001"


@dataclass(frozen=True)
class Series:
    """An hourly kind that NYISO also posts by interval, stamped at its end or at its start."""

    kind: str
    values: tuple[str, ...]
    is_stamped_at_end: bool = False
    places: int = 6
    longest_minutes: int = 5
    is_due_hourly: bool = True

    @property
    def subject(self) -> list[str]:
        """Its name comes first, and then any market and product."""
        return [name for name in input_kinds()[self.kind].key if name != "hour"]

    @property
    def means(self) -> str:
        """SQL for each value, weighted by `seconds`. One that is ever blank has no mean."""
        return ", ".join(
            f"case when count({name}) = count(*) then "
            + rounded_ratio(
                f"sum(cast({name} as decimal(30, 6)) * seconds)", "sum(seconds)", self.places
            )
            + f" end as {name}"
            for name in self.values
        )


SERIES = {
    series.kind: series
    for series in (
        Series("lbmps", ("lbmp", "losses", "congestion"), is_stamped_at_end=True, places=2),
        Series("ancillary_prices", ("price",), is_stamped_at_end=True, places=2),
        Series("loads", ("load_mw",)),
        # A complete real day has readings eight minutes apart.
        Series("interface_flows", ("flow_mw", "limit_mw", "reverse_limit_mw"), longest_minutes=10),
        Series("schedules", ("scheduled_mw",), is_due_hourly=False),
        Series("ancillary_schedules", ("scheduled_mw",), is_due_hourly=False),
    )
}


def with_bounds(
    rows: pa.Table, subject: Sequence[str], *, is_stamped_at_end: bool, longest_minutes: int = 5
) -> pa.Table:
    """Adds `start` and `until`: the next stamp, or beside a gap the nearest five-minute mark."""
    longest, mark = f"interval {longest_minutes} minute", "time_bucket(interval 5 minute, {})"
    if is_stamped_at_end:
        alone = mark.format("stamp - interval 1 microsecond")
        start, until = f"if(stamp - before <= {longest}, before, {alone})", "stamp"
    else:
        alone = mark.format("stamp + interval 5 minute")
        start, until = "stamp", f"if(after - stamp <= {longest}, after, {alone})"
    return query(
        f"""
        select * exclude (before, after), {start} as start, {until} as until
        from (
            select *, lag(stamp) over in_turn as before, lead(stamp) over in_turn as after
            from cells where stamp is not null
            window in_turn as (partition by {identifiers(subject) or "true"} order by stamp)
        )
        """,
        rows,
    )


def into_hours(reading: Reading, kind: str, rows: pa.Table) -> RowsByKind:
    """Takes a kind's subject and values by `stamp`. A row that `is_void` covers nothing.

    Gives the hours that are covered whole, each with the line of its first interval. The
    intervals of any other hour are given as `partial_hours`, for a later file to complete.
    """
    series = SERIES[kind]
    subject = identifiers(series.subject)
    # A row with no name has been refused already.
    rows = rows.filter(pc.is_valid(rows[series.subject[0]]))
    if "is_void" not in rows.column_names:
        rows = rows.append_column("is_void", pa.repeat(False, rows.num_rows))
    intervals = with_bounds(
        each_key_once(reading, rows, [*series.subject, "stamp"]),
        series.subject,
        is_stamped_at_end=series.is_stamped_at_end,
        longest_minutes=series.longest_minutes,
    )
    pieces = query(
        f"""
        select *, cast(sum(seconds) over (partition by {subject}, hour) as integer) as covered
        from (
            select *, if(is_void, 0, date_diff('second', start, until)) as seconds
            from (
                select * replace (
                    greatest(start, hour) as start, least(until, hour + interval 1 hour) as until
                )
                from (
                    select
                        *, unnest(range(date_trunc('hour', start), until, interval 1 hour)) as hour
                    from cells
                )
            )
        )
        """,
        intervals,
    )
    _warn_of_uncovered(reading, series, pieces)
    hours = query(
        f"""
        select {subject}, hour, {series.means}, arg_min(source_line, start) as source_line
        from cells where covered = 3600 and seconds > 0 group by {subject}, hour
        """,
        pieces,
    )
    partial = _partial_hours(series, pieces)
    return {kind: hours} | ({PARTIAL_HOURS: partial} if partial.num_rows else {})


def _partial_hours(series: Series, pieces: pa.Table) -> pa.Table:
    name, *others = series.subject
    return query(
        " union all ".join(
            f"""
            select
                '{series.kind}' as input, {name} as name, {"".join(f"{n}, " for n in others)}
                hour, stamp, '{value}' as quantity, start, {MINUTES} as minutes,
                {value} as value, source_line
            from cells where covered < 3600 and seconds > 0
            """
            for value in series.values
        ),
        pieces,
    )


def _warn_of_uncovered(reading: Reading, series: Series, pieces: pa.Table) -> None:
    subject, name = identifiers(series.subject), series.subject[0]
    uncovered = query(
        f"""
        with hours as (
            select *, lag(hour) over (partition by {subject} order by hour) as before
            from (select distinct {subject}, hour, covered from cells)
        )
        select first, last, min(covered) as covered, list(distinct name order by name) as names
        from (
            select hour as first, hour as last, covered, {name} as name
            from hours where covered < 3600
            union all
            select before + interval 1 hour, hour - interval 1 hour, 0, {name}
            from hours where {series.is_due_hourly} and hour > before + interval 1 hour
        )
        group by first, last order by first, last
        """,
        pieces,
    )
    if not uncovered.num_rows:
        return
    everywhere, named = pc.count_distinct(pieces[name]).as_py(), []
    for span in uncovered.to_pylist():
        when = " to ".join(dict.fromkeys(new_york_text(span[end]) for end in ("first", "last")))
        where = "" if len(span["names"]) == everywhere else f" at {listed(span['names'], 3)}"
        minutes = span["covered"] / 60
        named.append(f"{when}{where} ({minutes:.4g} of 60 minutes)")
    reading.warn(
        f"its intervals do not fill these hours of {series.kind}, which are left out until a "
        f"later file completes them: {listed(named, _HOURS_NAMED)}."
    )
