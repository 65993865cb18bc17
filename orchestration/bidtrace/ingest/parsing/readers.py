"""Tells a file's layout from its first rows, and reads it."""

from collections.abc import Callable
from functools import partial

from bidtrace.ingest.cells.numbers import decimal_marks
from bidtrace.ingest.cells.querying import RowsByKind
from bidtrace.ingest.cells.sheet import Sheet
from bidtrace.ingest.cells.words import squashed
from bidtrace.ingest.faults import UnreadableError
from bidtrace.ingest.opening.grid import Grid
from bidtrace.ingest.parsing import (
    declared,
    eia,
    gridstatus,
    nyiso_bids,
    nyiso_prices,
    nyiso_system,
    participant_bids,
    participant_units,
)
from bidtrace.ingest.parsing.participant_files import fields_sheet, template_of
from bidtrace.ingest.reading import Reading

Read = Callable[[Sheet], RowsByKind]

_ROWS_SEARCHED = 50
_BY_COLUMNS: dict[tuple[str, ...], Read] = {
    ("Masked Gen ID", "Date Time"): nyiso_bids.read_bids,
    ("Masked Gen ID", "Min Run Time"): nyiso_bids.read_commitment_data,
    ("Time Stamp", "LBMP ($/MWHr)"): nyiso_prices.read_lbmps,
    ("Time Stamp", "10 Min Spinning Reserve ($/MWHr)"): nyiso_prices.read_ancillary_prices,
    ("Time Stamp", "Name", "Integrated Load"): nyiso_system.read_load,
    ("Time Stamp", "Name", "PTID", "Load"): nyiso_system.read_load,
    ("Timestamp", "Interface Name"): nyiso_system.read_interface_flows,
    ("Time Stamp", "Limiting Facility"): nyiso_system.read_constraints,
    ("Interval Start", "LMP"): gridstatus.read_prices,
}
# Each template's reader, its fields, and how many of them a row must have.
_BY_TEMPLATE: dict[str, tuple[Read, list[str], int]] = {
    "GEN_BID": (participant_bids.read_upload, participant_bids.UPLOAD_FIELDS, 29),
    "GEN_SCH": (participant_bids.read_download, participant_bids.DOWNLOAD_FIELDS, 61),
    "GEN_RTD": (
        partial(participant_bids.read_download, by_interval=True),
        participant_bids.DOWNLOAD_FIELDS,
        61,
    ),
    "UC_DATA": (participant_units.read_commitment_data, participant_units.UPLOAD_FIELDS, 5),
    "U_COMM": (participant_units.read_commitment_data, participant_units.DOWNLOAD_FIELDS, 6),
    "GEN_OUT": (participant_units.read_outages, participant_units.OUTAGE_FIELDS, 7),
}


def read_grid(reading: Reading, grid: Grid) -> RowsByKind | None:
    """None if the layout is not one that bidtrace knows."""
    head = grid.head(_ROWS_SEARCHED)
    if template := template_of(head):
        if template not in _BY_TEMPLATE:
            raise UnreadableError(f"of NYISO's templates, only {', '.join(_BY_TEMPLATE)} are read.")
        read, fields, fewest = _BY_TEMPLATE[template]
        return read(fields_sheet(reading, grid, head, fields, fewest))
    for position, row in enumerate(head):
        if squashed(row[0]) == "sourcekey" and position + 1 < len(head):
            return eia.read_spot_prices(reading, grid, position)
        header = set(map(squashed, row))
        for telling, read in _BY_COLUMNS.items():
            if header.issuperset(map(squashed, telling)):
                return read(_published(Sheet.under(reading, grid, position), grid))
    if found := declared.find_header(reading, grid, head):
        kind, position = found
        sheet = Sheet.under(reading, grid, position)
        return {kind.name: declared.read_declared(sheet, kind, grid.delimiter)}
    return None


def _published(sheet: Sheet, grid: Grid) -> Sheet:
    """A report that went through a spreadsheet may have taken on its decimal comma."""
    if grid.delimiter == ";" and not sheet.reading.options.decimal:
        marks = decimal_marks(
            text
            for cells in sheet.rows.columns[2:]
            for text in cells.unique().drop_null().to_pylist()
        )
        sheet.decimal = "comma" if marks == {"comma"} else "point"
    return sheet
