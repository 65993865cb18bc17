"""The sheets of xlsx and xls workbooks. A row's line is its row number."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

from bidtrace.ingest.faults import UnreadableError
from bidtrace.ingest.opening import limits
from bidtrace.ingest.opening.grid import Grid, blocks_of, joined, too_wide

_MOST_ROWS = 1_048_576
_UNCALCULATED = re.compile(rb"</f>\s*(<v\s*/>|<v></v>)?\s*</c>")
_TEXT_RESULT = re.compile(rb'<c [^>]*t="str"[^>]*>\s*<f[^>]*>[^<]*</f>')
_READS_AS_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")

NumberedRows = Iterator[tuple[int, list[str]]]


def read_xlsx(path: Path) -> list[Grid]:
    import openpyxl

    with path.open("rb") as stream, warnings.catch_warnings(action="ignore"):
        _check_parts(zipfile.ZipFile(stream))
        book = openpyxl.load_workbook(stream, read_only=True, data_only=True, keep_links=False)
        return [Grid(joined(blocks_of(_xlsx_rows(s))), sheet=s.title) for s in book.worksheets]


def read_xls(path: Path) -> list[Grid]:
    import xlrd

    def value(cell: Any) -> object:
        if cell.ctype == xlrd.XL_CELL_DATE:
            return xlrd.xldate_as_datetime(cell.value, book.datemode)
        return (
            xlrd.error_text_from_code[cell.value]
            if cell.ctype == xlrd.XL_CELL_ERROR
            else cell.value
        )

    def rows(sheet: Any) -> NumberedRows:
        for line, cells in enumerate(sheet.get_rows(), 1):
            yield line, [cell_text(value(cell)) for cell in cells]

    book = xlrd.open_workbook(path, logfile=io.StringIO(), use_mmap=False, ragged_rows=True)
    return [Grid(joined(blocks_of(rows(sheet))), sheet=sheet.name) for sheet in book.sheets()]


def cell_text(value: object) -> str:
    """A typed value as text that can be read back in only one way."""
    if isinstance(value, float):
        text = f"{value:.15g}"
        return f"{text}0" if _READS_AS_THOUSANDS.fullmatch(text) else text
    if isinstance(value, datetime):
        # A spreadsheet keeps time as a fraction of a day, so a filled-down hour drifts.
        return (value + timedelta(milliseconds=500)).replace(microsecond=0).isoformat()
    return "" if value is None else str(value)


def _check_parts(archive: zipfile.ZipFile) -> None:
    if sum(entry.file_size for entry in archive.infolist()) > limits.WORKBOOK_BYTES:
        raise UnreadableError(
            f"it expands past the limit of {limits.WORKBOOK_BYTES:,} bytes. Save it as CSV."
        )
    for name in archive.namelist():
        if name.startswith("xl/worksheets/"):
            content = archive.read(name)
            if b"</f>" in content and _UNCALCULATED.search(_TEXT_RESULT.sub(b"", content)):
                raise UnreadableError(
                    "its formulas were never calculated. Open it in a spreadsheet and save it."
                )


def _xlsx_rows(sheet: Any) -> NumberedRows:
    sheet.reset_dimensions()
    for line, cells in enumerate(sheet.iter_rows(), 1):
        if line > _MOST_ROWS:
            raise UnreadableError("the sheet has more rows than a workbook can.")
        texts = [_xlsx_text(cell) for cell in cells]
        while texts and not texts[-1]:
            texts.pop()
        if len(texts) > limits.COLUMNS:
            raise too_wide(line)
        if texts:
            yield line, texts


def _xlsx_text(cell: Any) -> str:
    """A whole number formatted as 000123 is an ID, and keeps its zeros."""
    if type(cell.value) is int and set(cell.number_format) == {"0"}:
        return str(cell.value).zfill(len(cell.number_format))
    return cell_text(cell.value)
