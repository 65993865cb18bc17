"""bidtrace's own inputs, with the columns that dbt_project/inputs declares."""

from datetime import date
from functools import partial

import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.cells import dates, numbers, words
from bidtrace.ingest.cells.sheet import Sheet
from bidtrace.ingest.cells.words import squashed
from bidtrace.ingest.faults import Fault, UnreadableError, quoted
from bidtrace.project.inputs import SOURCE_COLUMNS, Column, InputKind

_WITHDRAWN = Column("withdrawn", "boolean", "", optional=True)
_ADDED_BY_EXPORT = {squashed(name) for name in (*SOURCE_COLUMNS, "market_day", "version")}


def read_declared(sheet: Sheet, kind: InputKind, delimiter: str | None) -> pa.Table:
    columns = [column for column in (*kind.columns, _WITHDRAWN) if sheet.has(column.name)]
    _check_header(sheet, kind, {squashed(column.name) for column in columns})
    _settle_conventions(sheet, columns, delimiter)
    values = {column.name: _values(sheet, kind, column) for column in columns}
    is_kept = pc.invert(values["withdrawn"].fill_null(False)) if "withdrawn" in values else True
    for name in kind.required:
        is_blank = pc.is_null(sheet.texts(name)) if sheet.has(name) else is_kept
        is_wrong = is_blank if name in kind.correction_key else pc.and_(is_blank, is_kept)
        sheet.refuse(is_wrong, name, lambda _: "a value is needed.")
    return pa.table(values | {"source_line": sheet.lines})


def _check_header(sheet: Sheet, kind: InputKind, known: set[str]) -> None:
    needed = [n for n in kind.required if n in kind.correction_key or not sheet.has("withdrawn")]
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
        sheet.decimal = numbers.mark_of_file(texts, delimiter)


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
