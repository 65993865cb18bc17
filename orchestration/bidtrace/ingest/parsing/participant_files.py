"""The frame of NYISO's upload and download files: a few KEY=value lines, then bare rows."""

import re
from collections.abc import Sequence
from itertools import takewhile

import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.cells.dates import parse_instants
from bidtrace.ingest.cells.sheet import Sheet
from bidtrace.ingest.faults import UnreadableError
from bidtrace.ingest.opening.grid import Grid, Row
from bidtrace.ingest.options import look_up
from bidtrace.ingest.reading import Reading
from bidtrace.market_time import NEW_YORK

_OPENING = re.compile(
    r"(BID_TYPE|QUERY_TYPE|USERID|PASSWORD|TIME_STAMP|DATA_ROWS)\s*=", re.IGNORECASE
)
_BID_TYPE = re.compile(r"(?:BID|QUERY)_TYPE\s*=\s*(\w+)", re.IGNORECASE)
_DATA_ROWS = re.compile(r"DATA_ROWS\s*=\s*(\d{1,9})\s*&?\s*(.*)", re.IGNORECASE)
_FAILED = "Upload/Download Error"
_HOUR_25 = re.compile(r"(\S+) +25(:\d\d.*)")
_HOUR_1 = re.compile(r"(\S+) +0?1(:\d\d.*)")


def template_of(head: list[Row]) -> str | None:
    if (head[0][0] or "").startswith(_FAILED):
        raise UnreadableError(
            "this is NYISO's reply to a request that failed. Download it again.", 1
        )
    found = _BID_TYPE.search("\n".join(_opening(head)))
    return found[1].upper() if found else None


def fields_sheet(
    reading: Reading, grid: Grid, head: list[Row], fields: Sequence[str], fewest: int
) -> Sheet:
    """The rows, with a name for each field. A row must reach field `fewest`."""
    opening = _opening(head)
    stated = next(filter(None, map(_DATA_ROWS.search, opening)), None)
    rows = grid.rows.slice(len(opening))
    if stated and stated[2] and not _OPENING.match(stated[2]):
        rows = grid.rows.slice(len(opening) - 1)
        rows = rows.set_column(2, "0", pa.array([stated[2], *rows["0"].slice(1).to_pylist()]))
    if stated and int(stated[1]) != rows.num_rows:
        raise UnreadableError(
            f"DATA_ROWS is {stated[1]} and there are {rows.num_rows} rows. It may be cut short."
        )
    sheet = Sheet(reading, rows, list(fields))
    cause = f"the row is cut short: it should have at least {fewest} fields."
    sheet.refuse(pc.less(rows["width"], fewest), None, lambda _: cause)
    sheet.require("Generator")
    return sheet


def generators(sheet: Sheet) -> pa.Array:
    """An upload may give a PTID where a download gives the name: --map joins the two."""
    names = sheet.reading.options.names
    return sheet.parsed("Generator", lambda text: look_up(names, text) or text, pa.string())


def times(sheet: Sheet, field: str, *, on_the_hour: bool = False) -> pa.Array:
    """On a day with an hour 25, that is the second 01:00 and the plain one is the first."""
    long_days = {found[1] for found in map(_HOUR_25.fullmatch, sheet.distinct([field])) if found}

    def with_zone(text: str) -> str:
        for form, zone in ((_HOUR_25, "EST"), (_HOUR_1, "EDT")):
            if (found := form.fullmatch(text)) and found[1] in long_days:
                plain = f"{found[1]} 01{found[2]}"
                return f"{plain} {zone}" if _is_repeated(plain, sheet.date_order) else text
        return text

    zoned = pa.table({"line": sheet.lines, "0": sheet.parsed(field, with_zone, pa.string())})
    others = [name for name in ("Generator", "Market") if sheet.has(name)]
    for position, name in enumerate(others, 1):
        zoned = zoned.append_column(str(position), sheet.texts(name))
    in_order = others if sheet.reading.options.repeated_hour == "in-order" else None
    return Sheet(sheet.reading, zoned, [field, *others]).instants(
        field, on_the_hour=on_the_hour, in_order_by=in_order
    )


def _is_repeated(text: str, order: str | None) -> bool:
    earlier, later = parse_instants(text, order, NEW_YORK)
    return earlier != later


def _opening(head: list[Row]) -> list[str]:
    return list(takewhile(_OPENING.match, (row[0] or "" for row in head)))
