"""Hours that no one file covers, and that a file's intervals cover together with earlier ones."""

from dataclasses import dataclass, field

import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.cells.querying import RowsByKind, query
from bidtrace.ingest.parsing import with_every_column
from bidtrace.ingest.parsing.intervals import PARTIAL_HOURS, SERIES, Series
from bidtrace.market_time import market_day
from bidtrace.project.inputs import input_kinds
from bidtrace.store.reading import Reader
from bidtrace.store.sql import identifiers


@dataclass
class Completed:
    """`rests_on` has the SHA-256 of each earlier file whose intervals were used."""

    rows: RowsByKind = field(default_factory=dict)
    rests_on: set[str] = field(default_factory=set)


def complete_hours(reader: Reader, pieces: pa.Table) -> Completed:
    """`pieces` are one sheet's `partial_hours`, which the reader does not hold yet.

    An hour that some file gave whole stands. A completed one has the line of its first new piece.
    """
    completed = Completed()
    hours = pc.min_max(pieces["hour"]).as_py()
    if hours["min"] is None:
        return completed
    days = market_day(hours["min"]), market_day(hours["max"])
    if not reader.files(PARTIAL_HOURS, *days):
        return completed
    for name in sorted(SERIES.keys() & set(pieces["input"].unique().to_pylist())):
        earlier, held = reader.sql(PARTIAL_HOURS, *days), reader.sql(name, *days)
        rows = query(_whole_hours(SERIES[name], earlier, held), pieces)
        if rows.num_rows:
            completed.rests_on.update(pc.list_flatten(rows["rests_on"]).to_pylist())
            whole = with_every_column(input_kinds()[name], rows)
            for column in ("source_file", "source_sha256"):
                whole = whole.append_column(column, pa.repeat(pieces[column][0], len(whole)))
            completed.rows[name] = whole
    return completed


def _whole_hours(series: Series, earlier: str, held: str) -> str:
    name, *others = series.subject
    columns = (
        f"name as {name}, {''.join(f'{other}, ' for other in others)} hour, stamp, quantity, "
        "start, minutes, value, source_line, source_sha256"
    )
    hour = identifiers([*series.subject, "hour"])
    values = ", ".join(f"max(value) filter (quantity = '{v}') as {v}" for v in series.values)
    # A file's first or last interval was taken to reach a five-minute mark. Its neighbour in
    # another file may show that it was shorter.
    start, until = "start", "least(until, lead(start) over in_turn)"
    if series.is_stamped_at_end:
        start, until = "greatest(start, lag(until) over in_turn)", "until"
    required = input_kinds()[series.kind].required
    return f"""
        with loaded as (
            select {columns}, false as is_new from ({earlier}) where input = '{series.kind}'
            union all
            select {columns}, true from cells where input = '{series.kind}' and not withdrawn
        ),
        open_hours as (
            select * from loaded
            anti join (
                from ({held}) anti join loaded using ({hour}, source_sha256)
            ) as given_whole using ({hour})
            qualify is_new = max(is_new) over (partition by {hour}, stamp)
        ),
        intervals as (
            select
                {hour}, stamp, is_new, {values}, min(start) as start,
                min(start) + to_seconds(round(min(minutes) * 60)) as until,
                min(source_line) as source_line, min(source_sha256) as source_sha256
            from open_hours group by {hour}, stamp, is_new
        ),
        timed as (
            select *, date_diff('second', {start}, {until}) as seconds
            from intervals window in_turn as (partition by {hour} order by stamp)
        ),
        whole as (
            select
                {hour}, {series.means},
                arg_min(source_line, stamp) filter (is_new) as source_line,
                list(distinct source_sha256) filter (not is_new) as rests_on
            from timed where seconds > 0 group by {hour}
            having sum(seconds) = 3600 and bool_or(is_new) and not bool_and(is_new)
        )
        from whole where {" and ".join(f"{name} is not null" for name in required)}
    """
