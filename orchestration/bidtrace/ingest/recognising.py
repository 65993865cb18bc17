"""Tells a file's layout from its first rows, and reads it."""

from collections.abc import Callable

from bidtrace.ingest.formats import declared, nyiso_bids, nyiso_prices, nyiso_system
from bidtrace.ingest.formats.querying import RowsByKind
from bidtrace.ingest.grid import Grid
from bidtrace.ingest.sheet import Reading, Sheet
from bidtrace.ingest.words import squashed

_ROWS_SEARCHED = 50
_PUBLISHED: dict[tuple[str, ...], Callable[[Sheet], RowsByKind]] = {
    ("Masked Gen ID", "Date Time"): nyiso_bids.read_bids,
    ("Masked Gen ID", "Min Run Time"): nyiso_bids.read_commitment_data,
    ("Time Stamp", "LBMP ($/MWHr)"): nyiso_prices.read_lbmps,
    ("Time Stamp", "10 Min Spinning Reserve ($/MWHr)"): nyiso_prices.read_ancillary_prices,
    ("Time Stamp", "Name", "Integrated Load"): nyiso_system.read_load,
    ("Time Stamp", "Name", "PTID", "Load"): nyiso_system.read_load,
    ("Timestamp", "Interface Name"): nyiso_system.read_interface_flows,
    ("Time Stamp", "Limiting Facility"): nyiso_system.read_constraints,
}


def read_grid(reading: Reading, grid: Grid) -> RowsByKind | None:
    """None if the layout is not one that bidtrace knows."""
    head = grid.head(_ROWS_SEARCHED)
    for position, row in enumerate(head):
        header = set(map(squashed, row))
        for telling, read in _PUBLISHED.items():
            if header.issuperset(map(squashed, telling)):
                return read(Sheet.under(reading, grid, position))
    if found := declared.find_header(reading, grid, head):
        kind, position = found
        sheet = Sheet.under(reading, grid, position)
        return {kind.name: declared.read_declared(sheet, kind, grid.delimiter)}
    return None
