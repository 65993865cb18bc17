"""Which market a report of prices or constraints is for, and whether its rows are hours.

NYISO's reports share their columns. The spacing of the stamps decides where it can. Where it
cannot, the name of a NYISO report does, then --market, then any other word in the name.
"""

import re
from collections.abc import Mapping
from enum import Enum
from pathlib import PurePosixPath

import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.cells.sheet import Sheet
from bidtrace.ingest.faults import UnreadableError
from bidtrace.ingest.reading import Reading


class Report(Enum):
    DAY_AHEAD = "day-ahead hours"
    REAL_TIME_HOURLY = "real-time hours"
    REAL_TIME_INTERVALS = "real-time intervals"
    HOUR_AHEAD = "advisory hour-ahead prices"

    @property
    def market(self) -> str:
        return "DA" if self is Report.DAY_AHEAD else "RT"


_NYISO_NAMES = {
    Report.DAY_AHEAD: "damlbmp|damasp|damlimiting",
    Report.REAL_TIME_HOURLY: "rtlbmp|rtasp",
    Report.REAL_TIME_INTERVALS: "realtime_(zone|gen)|(?<!dam)limitingconstraints",
    Report.HOUR_AHEAD: "hamlbmp|rtcasp|hour.?ahead|real.?time.?commitment|(?<![a-z])rtc(?![a-z])",
}
_OTHER_NAMES = {
    Report.DAY_AHEAD: "day.?ahead|(?<![a-z])dam(?![a-z])",
    Report.REAL_TIME_HOURLY: "real.?time",
}
_BY_OPTION = {"DA": Report.DAY_AHEAD, "RT": Report.REAL_TIME_HOURLY}
# NYISO writes the stamps of intervals with seconds, and those of hourly prices without.
_WITH_SECONDS = re.compile(r"\d\d/\d\d/\d{4} \d\d:\d\d:\d\d")


def are_hourly(stamps: pa.Array) -> bool:
    return _all_fall_on(60, stamps)


def price_report(sheet: Sheet, stamps: pa.Array) -> Report:
    reading, stamps = sheet.reading, stamps.unique().drop_null()
    named = _named(reading, _NYISO_NAMES)
    if not _all_fall_on(15, stamps):
        return Report.REAL_TIME_INTERVALS
    if named is Report.HOUR_AHEAD:
        return named
    if not are_hourly(stamps):
        return Report.HOUR_AHEAD if len(stamps) > 1 else Report.REAL_TIME_INTERVALS
    is_lone, has_seconds = len(stamps) == 1, _has_seconds(sheet)
    if named is Report.REAL_TIME_INTERVALS and (is_lone or has_seconds):
        return named
    if is_lone and "rtasp" in _file_name(reading):
        return Report.REAL_TIME_INTERVALS
    if is_lone and has_seconds and not named and _said(reading) is not Report.DAY_AHEAD:
        return Report.REAL_TIME_INTERVALS
    return _hourly_report(reading, named)


def constraints_market(sheet: Sheet, stamps: pa.Array) -> str:
    """Only binding intervals are listed, so real-time rows may all fall on the hour."""
    named = _named(sheet.reading, _NYISO_NAMES)
    is_as_named = len(stamps.unique()) == 1 or _has_seconds(sheet)
    if not are_hourly(stamps) or (named is Report.REAL_TIME_INTERVALS and is_as_named):
        return "RT"
    return _hourly_report(sheet.reading, named).market


def _hourly_report(reading: Reading, named: Report | None) -> Report:
    option = reading.options.market
    if named is Report.DAY_AHEAD or named is Report.REAL_TIME_HOURLY:
        if option and option != named.market:
            reading.warn(f"it was read as {named.value}, as NYISO names it, despite --market.")
        return named
    # Hourly rows under the name of a report by interval: that name is not its own.
    said = _BY_OPTION.get(option or "") if named else _said(reading)
    if said:
        return said
    raise UnreadableError(
        "its rows are hourly, and nothing tells which market they are for. Keep NYISO's name, or "
        "settle it with --market DA or --market RT."
    )


def _said(reading: Reading) -> Report | None:
    return _BY_OPTION.get(reading.options.market or "") or _named(reading, _OTHER_NAMES)


def _named(reading: Reading, forms: Mapping[Report, str]) -> Report | None:
    found = [report for report, form in forms.items() if re.search(form, _file_name(reading))]
    if Report.HOUR_AHEAD in found:
        return Report.HOUR_AHEAD
    return found[0] if len(found) == 1 else None


def _file_name(reading: Reading) -> str:
    return PurePosixPath(reading.name).name.lower()


def _has_seconds(sheet: Sheet) -> bool:
    return all(map(_WITH_SECONDS.fullmatch, sheet.distinct(["Time Stamp"])))


def _all_fall_on(minutes: int, stamps: pa.Array) -> bool:
    marks = pc.floor_temporal(stamps, minutes, unit="minute")
    return not pc.any(pc.not_equal(stamps, marks)).as_py()
