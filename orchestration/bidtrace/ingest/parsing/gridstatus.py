"""Price frames saved from the gridstatus library."""

from functools import partial

import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.cells.querying import RowsByKind, query
from bidtrace.ingest.cells.sheet import Sheet
from bidtrace.ingest.cells.words import parse_choice
from bidtrace.ingest.faults import UnreadableError
from bidtrace.ingest.options import look_up
from bidtrace.ingest.parsing.intervals import hourly_from_ends

_HOURLY = {"DAY_AHEAD_HOURLY": "DA", "REAL_TIME_HOURLY": "RT"}
_FIVE_MINUTES, _ADVISORY = "REAL_TIME_5_MIN", "REAL_TIME_15_MIN"
# From version 0.28, gridstatus turns NYISO's sign over. Each row's own sum shows which it has.
_WITH_NYISO_SIGN = """
    select
        * replace (
            if(abs(rest - congestion) < abs(rest + congestion), -congestion, congestion)
                as congestion
        ),
        congestion <> 0 and coalesce(abs(abs(rest) - abs(congestion)) > 0.05, true) as is_unsigned
    from (select *, lbmp - energy - losses as rest from cells)
"""


def read_prices(sheet: Sheet) -> RowsByKind:
    sheet.require("Interval Start", "Interval End", "Market", "Location", "LMP")
    choice = partial(parse_choice, choices=[*_HOURLY, _FIVE_MINUTES, _ADVISORY])
    names = sheet.reading.options.names
    rows = query(
        _WITH_NYISO_SIGN,
        {
            "location": sheet.parsed("Location", lambda t: look_up(names, t) or t, pa.string()),
            "series": sheet.parsed("Market", choice, pa.string()),
            "hour": sheet.instants("Interval Start"),
            "stamp": sheet.instants("Interval End"),
            "lbmp": sheet.numbers("LMP"),
            "energy": sheet.numbers("Energy"),
            "losses": sheet.numbers("Loss"),
            "congestion": sheet.numbers("Congestion"),
            "source_line": sheet.lines,
        },
    )
    cause = "LMP is not Energy and Loss with Congestion added or taken off, so its sign is unknown."
    sheet.refuse(rows["is_unsigned"], "Congestion", lambda _: cause)
    is_hourly = pc.is_in(rows["series"], pa.array(list(_HOURLY)))
    is_off = pc.not_equal(rows["hour"], pc.floor_temporal(rows["hour"], unit="hour"))
    sheet.refuse(pc.and_(is_hourly, is_off), "Interval Start", lambda _: "it is not on the hour.")

    def of(series: str) -> pa.Table:
        return rows.filter(pc.equal(rows["series"], series))

    if advisory := of(_ADVISORY).num_rows:
        if advisory == rows.num_rows:
            raise UnreadableError(f"{_ADVISORY} prices are advisory, and nothing settles on them.")
        sheet.reading.warn(f"{advisory:,} advisory {_ADVISORY} rows were left out.")
    values = ["lbmp", "losses", "congestion"]
    intervals = of(_FIVE_MINUTES).select(["location", "stamp", *values, "source_line"])
    parts = [(market, of(series)) for series, market in _HOURLY.items()]
    parts.append(("RT", hourly_from_ends(sheet, intervals, values)))
    tables = [part.append_column("market", pa.repeat(m, part.num_rows)) for m, part in parts]
    return {"lbmps": pa.concat_tables(tables, promote_options="permissive")}
