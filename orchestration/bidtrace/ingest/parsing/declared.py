"""bidtrace's own inputs, with the columns that dbt_project/inputs declares."""

import re
from datetime import date
from functools import partial
from pathlib import PurePosixPath

import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.cells import dates, numbers, words
from bidtrace.ingest.cells.sheet import Sheet
from bidtrace.ingest.cells.words import squashed
from bidtrace.ingest.faults import Fault, UnreadableError, quoted
from bidtrace.ingest.opening.grid import Grid, Row
from bidtrace.ingest.reading import Reading
from bidtrace.project.inputs import SOURCE_COLUMNS, Column, InputKind, input_kinds

_WITHDRAWN = Column("withdrawn", "boolean", "", optional=True)
_ADDED_BY_EXPORT = {squashed(name) for name in (*SOURCE_COLUMNS, "market_day", "version")}
_FEWEST_TELLING_COLUMNS = 3


def find_header(reading: Reading, grid: Grid, head: list[Row]) -> tuple[InputKind, int] | None:
    """The kind by option, else name, else header; and the header's place among the rows."""
    headers = [{squashed(cell) for cell in row} for row in head]
    names = (grid.sheet or "", PurePosixPath(reading.name).name)
    named = reading.options.kind or next(filter(None, map(_kind_named, names)), None)
    if named:
        kind = input_kinds()[named]
        matches = [_matches(kind, header) for header in headers]
        if grid.sheet and not _kind_named(grid.sheet) and max(matches) < 2:
            return None
        return kind, matches.index(max(matches))
    for missing_allowed in (0, 1):
        for position, header in enumerate(headers):
            if kind_found := _kind_headed(header, missing_allowed):
                return kind_found, position
    return None


def read_declared(sheet: Sheet, kind: InputKind, delimiter: str | None) -> pa.Table:
    columns = [column for column in (*kind.columns, _WITHDRAWN) if sheet.has(column.name)]
    _check_header(sheet, kind, {squashed(column.name) for column in columns})
    _settle_conventions(sheet, columns, delimiter)
    values = {column.name: _values(sheet, kind, column) for column in columns}
    is_kept = pc.invert(values["withdrawn"].fill_null(False)) if "withdrawn" in values else True
    for name in _required(kind):
        is_blank = pc.is_null(sheet.texts(name)) if sheet.has(name) else is_kept
        is_wrong = is_blank if name in kind.correction_key else pc.and_(is_blank, is_kept)
        sheet.refuse(is_wrong, name, lambda _: "a value is needed.")
    return pa.table(values | {"source_line": sheet.lines})


def _required(kind: InputKind) -> list[str]:
    return [column.name for column in kind.columns if not column.optional]


def _kind_named(name: str) -> str | None:
    spaced = re.sub("[^a-z]+", "_", name.lower()) + "_"
    return max((k for k in input_kinds() if spaced.startswith(f"{k}_")), key=len, default=None)


def _matches(kind: InputKind, header: set[str]) -> int:
    return sum(squashed(name) in header for name in kind.names)


def _kind_headed(header: set[str], missing_allowed: int) -> InputKind | None:
    fewest = _FEWEST_TELLING_COLUMNS if missing_allowed else 2
    scores = {
        name: matches
        for name, kind in input_kinds().items()
        if (matches := _matches(kind, header)) >= fewest
        and sum(squashed(column) not in header for column in _required(kind)) <= missing_allowed
    }
    best = [name for name, matches in scores.items() if matches == max(scores.values())]
    if len(best) > 1:
        raise UnreadableError(f"it could hold {' or '.join(best)}. Settle it with --kind.")
    return input_kinds()[best[0]] if best else None


def _check_header(sheet: Sheet, kind: InputKind, known: set[str]) -> None:
    needed = [n for n in _required(kind) if n in kind.correction_key or not sheet.has("withdrawn")]
    if missing := [name for name in needed if not sheet.has(name)]:
        cause = f"this column is missing. `bidtrace template {kind.name}` lists them all."
        raise UnreadableError(cause, sheet.header_line, ", ".join(missing))
    seen: set[str] = set()
    for position, cell in enumerate(sheet.header):
        word = squashed(cell)
        if word in seen & known:
            fault = Fault(
                sheet.reading.name, "this column is there twice.", sheet.header_line, cell
            )
            sheet.reading.findings.faults.append(fault)
        elif word not in known | _ADDED_BY_EXPORT and (
            cell or sheet.rows[str(position)].drop_null()
        ):
            label = quoted(cell) if cell else f"{position + 1}, which has no name,"
            sheet.reading.warn(f"column {label} was ignored: {kind.name} has no such column.")
        seen.add(word)


def _settle_conventions(sheet: Sheet, columns: list[Column], delimiter: str | None) -> None:
    """The whole file has one decimal mark and one order of day and month, if it shows them."""
    options = sheet.reading.options
    if not options.date_order:
        timed = (column.name for column in columns if column.type in {"date", "hour", "instant"})
        orders = dates.date_orders(sheet.distinct(timed))
        sheet.date_order = orders.pop() if len(orders) == 1 else None
    if not options.decimal:
        texts = sheet.distinct(c.name for c in columns if c.type in {"decimal", "integer"})
        marks = numbers.decimal_marks(texts)
        if len(marks) == 1:
            sheet.decimal = marks.pop()
        elif not marks and delimiter not in {",", None}:
            is_open = delimiter == ";" or any("," in text for text in texts)
            sheet.decimal = None if is_open else "point"


def _values(sheet: Sheet, kind: InputKind, column: Column) -> pa.Array:
    name = column.name
    match column.type:
        case "decimal":
            return sheet.numbers(name)
        case "integer":
            whole = partial(numbers.parse_whole_number, mark=sheet.decimal)
            return sheet.parsed(name, whole, pa.int32())
        case "date":
            return sheet.parsed(name, partial(_day, kind, column, sheet.date_order), pa.date32())
        case "hour" | "instant":
            in_order = sheet.reading.options.repeated_hour == "in-order"
            others = [key for key in kind.key if key != name and sheet.has(key)]
            return sheet.instants(
                name, on_the_hour=column.type == "hour", in_order_by=others if in_order else None
            )
        case "boolean":
            return sheet.parsed(name, words.parse_boolean, pa.bool_())
        case "choice":
            choice = partial(words.parse_choice, choices=column.choices)
            return sheet.parsed(name, choice, pa.string())
    if name in {"ptid", "location"}:
        return sheet.parsed(name, words.parse_location, pa.string())
    parsers = {"market": words.parse_market, "id": words.parse_id, "text": words.parse_text}
    return sheet.parsed(name, parsers[column.type], pa.string())


def _day(kind: InputKind, column: Column, order: str | None, text: str) -> date:
    """The end of a span may be far off, as 9999-12-31 is. No other day may."""
    day = dates.parse_day(text, order)
    if not (kind.span and kind.span.ends == column.name):
        dates.check_year(text, day.year)
    return day
