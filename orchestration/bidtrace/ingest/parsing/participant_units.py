"""A generator's own commitment data (UC_DATA, U_COMM) and outage downloads (GEN_OUT)."""

from dataclasses import replace
from datetime import date

import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.cells.dates import check_year, parse_moment
from bidtrace.ingest.cells.querying import RowsByKind
from bidtrace.ingest.cells.sheet import Sheet
from bidtrace.ingest.parsing import offers
from bidtrace.ingest.parsing.participant_files import (
    Fields,
    check_unread,
    generators,
    numbered,
    times,
)

_TIMES = {
    "min_run_hours": "Minimum run hours",
    "min_down_hours": "Minimum down hours",
    "max_stops": "Stops a day",
    "start_up_hours": "Notification hours",
}
_NOTIFICATION_CURVE = numbered("Notification curve", 12)
_TERMS = [
    *_TIMES.values(),
    *numbered("Hours off line", 6),
    *numbered("Start-up cost", 6),
    *_NOTIFICATION_CURVE,
]
# PTIDs have five or six digits. A run of nines means no limit.
_LIKE_A_PTID = r"^\d{5,6}$"
UPLOAD = Fields(
    ["Generator", *_TERMS],
    fewest=5,
    numbers=_NOTIFICATION_CURVE,
    dropped={"a notification curve, which was not loaded: no rule reads it.": _NOTIFICATION_CURVE},
)
DOWNLOAD = replace(
    UPLOAD,
    names=["Generator", "PTID", *_TERMS, "Commitment ID", "User", "Update time"],
    fewest=33,
    may_go_on=True,
)
_LIMITS = ["Winter limit", "Summer limit", "Min gen MW"]
OUTAGES = Fields(
    ["Generator", *_LIMITS, "Start", "End", "Derating", "Message"],
    fewest=7,
    may_go_on=True,
    numbers=_LIMITS,
)


def read_commitment_data(sheet: Sheet) -> RowsByKind:
    """A download or reply holds from the day of its update. An upload holds always."""

    def day(text: str) -> date:
        moment = parse_moment(text, sheet.date_order)
        check_year(text, moment.year)
        return moment.date()

    check_unread(sheet, UPLOAD)
    run_hours = sheet.texts(_TIMES["min_run_hours"])
    sheet.refuse(
        pc.and_not(
            pc.match_substring_regex(run_hours, _LIKE_A_PTID),
            pc.match_substring_regex(run_hours, "^9+$"),
        ),
        _TIMES["min_run_hours"],
        lambda row: f"{run_hours[row]} looks like a PTID, so the fields are one place out.",
    )
    columns = {
        "generator_id": generators(sheet),
        **{name: sheet.numbers(field) for name, field in _TIMES.items()},
        **offers.start_up_curve(sheet, "Hours off line {}", "Start-up cost {}"),
        "source_line": sheet.lines,
    }
    if sheet.has("Update time"):
        columns["valid_from"] = sheet.parsed("Update time", day, pa.date32())
    return {"commitment_data": pa.table(columns)}


def read_outages(sheet: Sheet) -> RowsByKind:
    check_unread(sheet, OUTAGES)
    sheet.require("Start")
    columns = {
        "generator_id": generators(sheet),
        "start": times(sheet, "Start"),
        "end": times(sheet, "End"),
        "mw": sheet.numbers("Derating"),
        "source_line": sheet.lines,
    }
    return {"outages": pa.table(columns)}
