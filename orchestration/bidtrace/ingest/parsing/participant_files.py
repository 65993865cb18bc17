"""The bare rows of NYISO's upload and download files, whose fields are known by position."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial, reduce

import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.cells.dates import parse_instants, parse_moment
from bidtrace.ingest.cells.sheet import Sheet
from bidtrace.ingest.faults import UnreadableError, quoted
from bidtrace.ingest.opening.grid import Grid
from bidtrace.ingest.options import look_up
from bidtrace.ingest.reading import Reading
from bidtrace.ingest.recognising.participant_frames import DATA_ROWS, KEY, opening_of
from bidtrace.market_time import NEW_YORK

_LONGEST_OPENING = 50
_PTID = re.compile(r"\d+(\.0)?|\d{1,3}\D\d{3}")
_HOUR_25 = re.compile(r"(\S+) +25(:\d\d.*)")
_HOUR_1 = re.compile(r"(\S+) +0?1(:\d\d.*)")


@dataclass(frozen=True)
class Fields:
    """A template's fields in order. A row must reach field `fewest`.

    Fields that no rule reads are still checked, since a value of the wrong type there shows that
    the row has slipped. `dropped` says what each group of such fields holds.
    """

    names: Sequence[str]
    fewest: int
    may_go_on: bool = False
    numbers: Sequence[str] = ()
    times: Sequence[str] = ()
    dropped: Mapping[str, Sequence[str]] = field(default_factory=dict)


def numbered(name: str, count: int) -> list[str]:
    return [f"{name} {n}" for n in range(1, count + 1)]


def fields_sheet(reading: Reading, grid: Grid, template: str, fields: Fields) -> Sheet:
    """The rows, with a name for each field, once their number and their lengths are as due."""
    opening = opening_of(grid.head(_LONGEST_OPENING))
    stated = next(filter(None, map(DATA_ROWS.search, opening)), None)
    rows = grid.rows.slice(len(opening))
    if stated and stated[2] and not KEY.match(stated[2]):
        rows = grid.rows.slice(len(opening) - 1)
        rows = rows.set_column(2, "0", pa.array([stated[2], *rows["0"].slice(1).to_pylist()]))
    if stated and int(stated[1]) != rows.num_rows:
        raise UnreadableError(
            f"DATA_ROWS is {stated[1]} and there are {rows.num_rows} rows. It may be cut short."
        )
    sheet, widths, most = Sheet(reading, rows, list(fields.names)), rows["width"], len(fields.names)
    is_short = pc.less(widths, fields.fewest)
    sheet.refuse(
        is_short,
        None,
        lambda row: (
            f"the row is cut short: it has {widths[row]} fields, and a {template} row has at "
            f"least {fields.fewest}."
        ),
    )
    # A spreadsheet pads every line, and a script may end each row with a separator.
    padded = grid.rows["width"][0].as_py() if len(opening) > 1 else 0
    is_long = reduce(
        pc.or_,
        map(pc.is_valid, rows.columns[2 + most :]),
        pc.greater(widths, max(most + 1, padded)),
    )
    if fields.may_go_on and pc.any(is_long).as_py():
        reading.warn(f"any fields after field {most} were not loaded.")
        is_long = pa.repeat(False, rows.num_rows)
    sheet.refuse(
        is_long,
        None,
        lambda row: (
            f"it has {widths[row]} fields, and a {template} row has at most {most}. "
            "Put quotes around a value that holds the separator."
        ),
    )
    sheet.keep(pc.invert(pc.or_(is_short, is_long)))
    sheet.require("Generator")
    return sheet


def check_unread(sheet: Sheet, fields: Fields) -> None:
    """Checks the types of the fields that are not loaded, and says which of them held values."""
    if sheet.has("PTID"):
        sheet.parsed("PTID", _ptid, pa.string())
    for name in fields.numbers:
        sheet.numbers(name)
    for name in fields.times:
        sheet.parsed(name, partial(_time, sheet.date_order), pa.string())
    for what, names in fields.dropped.items():
        lines = sheet.lines.filter(reduce(pc.or_, (pc.is_valid(sheet.texts(n)) for n in names)))
        if len(lines):
            sheet.reading.warn(f"{len(lines):,} row(s) have {what}", lines[0].as_py())


def _ptid(text: str) -> str:
    if not _PTID.fullmatch(text):
        raise ValueError(
            f"{quoted(text)} is not a PTID, so the fields are not where they should be."
        )
    return text


def _time(order: str | None, text: str) -> str:
    parse_moment(_HOUR_25.sub(r"\1 01\2", text), order)
    return text


def generators(sheet: Sheet) -> pa.Array:
    """An upload may give a PTID where a download gives the name: --map joins the two."""
    names = sheet.reading.options.names
    return sheet.parsed("Generator", lambda text: look_up(names, text) or text, pa.string())


def times(sheet: Sheet, column: str, *, on_the_hour: bool = False) -> pa.Array:
    """On a day with an hour 25, that is the second 01:00 and the plain one is the first."""
    long_days = {found[1] for found in map(_HOUR_25.fullmatch, sheet.distinct([column])) if found}

    def with_zone(text: str) -> str:
        for form, zone in ((_HOUR_25, "EST"), (_HOUR_1, "EDT")):
            if (found := form.fullmatch(text)) and found[1] in long_days:
                plain = f"{found[1]} 01{found[2]}"
                return f"{plain} {zone}" if _is_repeated(plain, sheet.date_order) else text
        return text

    zoned = pa.table({"line": sheet.lines, "0": sheet.parsed(column, with_zone, pa.string())})
    others = [name for name in ("Generator", "Market") if sheet.has(name)]
    for position, name in enumerate(others, 1):
        zoned = zoned.append_column(str(position), sheet.texts(name))
    in_order = others if sheet.reading.options.repeated_hour == "in-order" else None
    return Sheet(sheet.reading, zoned, [column, *others]).instants(
        column, on_the_hour=on_the_hour, in_order_by=in_order
    )


def _is_repeated(text: str, order: str | None) -> bool:
    earlier, later = parse_instants(text, order, NEW_YORK)
    return earlier != later
