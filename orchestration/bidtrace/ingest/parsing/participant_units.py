"""A generator's own commitment data (UC_DATA, U_COMM) and outage downloads (GEN_OUT)."""

from datetime import date

import pyarrow as pa

from bidtrace.ingest.cells.dates import check_year, parse_moment
from bidtrace.ingest.cells.querying import RowsByKind
from bidtrace.ingest.cells.sheet import Sheet
from bidtrace.ingest.parsing import offers
from bidtrace.ingest.parsing.participant_files import generators, times

_TIMES = {
    "min_run_hours": "Minimum run hours",
    "min_down_hours": "Minimum down hours",
    "max_stops": "Stops a day",
    "start_up_hours": "Notification hours",
}
_CURVE = [f"{what} {n}" for what in ("Hours off line", "Start-up cost") for n in range(1, 7)]
UPLOAD_FIELDS = ["Generator", *_TIMES.values(), *_CURVE]
DOWNLOAD_FIELDS = ["Generator", "PTID", *_TIMES.values(), *_CURVE, *[""] * 14, "Update time"]
OUTAGE_FIELDS = [
    "Generator",
    "Winter limit",
    "Summer limit",
    "Min gen MW",
    "Start",
    "End",
    "Derating",
]


def read_commitment_data(sheet: Sheet) -> RowsByKind:
    """A download holds from the day of its update. An upload has no date, and holds always."""

    def day(text: str) -> date:
        moment = parse_moment(text, sheet.date_order)
        check_year(text, moment.year)
        return moment.date()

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
    sheet.require("Start")
    columns = {
        "generator_id": generators(sheet),
        "start": times(sheet, "Start"),
        "end": times(sheet, "End"),
        "mw": sheet.numbers("Derating"),
        "source_line": sheet.lines,
    }
    return {"outages": pa.table(columns)}
