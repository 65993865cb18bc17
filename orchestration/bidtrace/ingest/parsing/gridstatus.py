"""Price frames saved from the gridstatus library."""

from functools import partial

import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.cells.querying import RowsByKind, merged, query
from bidtrace.ingest.cells.sheet import Sheet
from bidtrace.ingest.cells.words import parse_choice
from bidtrace.ingest.options import look_up
from bidtrace.ingest.parsing.advisory import leave_out_hour_ahead, with_advisory_rows_void
from bidtrace.ingest.parsing.intervals import into_hours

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

    is_other_length = pc.not_equal(pc.seconds_between(rows["hour"], rows["stamp"]), 3600)
    cause = "an hourly price must end an hour after it starts."
    sheet.refuse(pc.and_(is_hourly, is_other_length), "Interval End", lambda _: cause)

    def of(series: str, market: str = "RT") -> pa.Table:
        own = rows.filter(pc.equal(rows["series"], series))
        return own.append_column("market", pa.repeat(market, own.num_rows))

    if advisory := of(_ADVISORY).num_rows:
        if advisory == rows.num_rows:
            leave_out_hour_ahead(sheet.reading)
            return {}
        sheet.reading.warn(f"{advisory:,} advisory {_ADVISORY} rows were left out.")
    intervals = of(_FIVE_MINUTES).select(
        ["location", "market", "stamp", "lbmp", "losses", "congestion", "source_line"]
    )
    return merged(
        *({"lbmps": of(series, market)} for series, market in _HOURLY.items()),
        into_hours(sheet.reading, "lbmps", with_advisory_rows_void(sheet.reading, intervals)),
    )
