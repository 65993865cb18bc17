"""Writes xlsx. Text is always written as text, so that no name can become a formula."""

from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from pathlib import Path
from typing import Any

from bidtrace.errors import BidtraceError, RefusedError

MOST_ROWS = 1_048_575
_EXACT_DIGITS = 15
_LEAST_WIDTH = 12

Sheets = Mapping[str, tuple[Sequence[str], Iterable[Sequence[object]]]]


def write_workbook(path: Path, sheets: Sheets) -> None:
    """Takes each sheet's header and rows."""
    from xlsxwriter import Workbook
    from xlsxwriter.exceptions import FileCreateError

    try:
        with Workbook(path, {"constant_memory": True}) as book:
            bold = book.add_format({"bold": True})
            for name, (header, rows) in sheets.items():
                sheet = book.add_worksheet(name)
                sheet.freeze_panes(1, 0)
                for column, title in enumerate(header):
                    # Rows that stream cannot be measured before they are written.
                    texts = (
                        [row[column : column + 1] for row in rows] if isinstance(rows, list) else []
                    )
                    longest = max([len(title), *(len(str(text[0])) for text in texts if text)])
                    sheet.set_column(column, column, max(longest + 2, _LEAST_WIDTH))
                    sheet.write_string(0, column, title, bold)
                for line, row in enumerate(rows, 1):
                    check_rows(line)
                    for column, value in enumerate(row):
                        _write(sheet, line, column, value)
    except FileCreateError as fault:
        raise BidtraceError(f"{path} cannot be written: {fault}") from None


def check_rows(count: int) -> None:
    if count > MOST_ROWS:
        raise RefusedError(
            f"A sheet holds {MOST_ROWS:,} rows. Choose fewer days, or CSV or Parquet."
        )


def _write(sheet: Any, line: int, column: int, value: object) -> None:
    if isinstance(value, bool):
        sheet.write_boolean(line, column, value)
    elif isinstance(value, int | float | Decimal) and _fits(value):
        sheet.write_number(line, column, value)
    elif isinstance(value, str) and value.startswith("<r>"):
        # XlsxWriter would take this for the markup of rich text, and write it unescaped.
        sheet.write_rich_string(line, column, value[:1], value[1:2], value[2:])
    elif value is not None:
        sheet.write_string(line, column, str(value))


def _fits(number: float | Decimal) -> bool:
    exact = Decimal(str(number))
    return exact.is_finite() and len(exact.normalize().as_tuple().digits) <= _EXACT_DIGITS
