"""The reader of each layout."""

from collections.abc import Callable
from functools import partial

from bidtrace.ingest.cells.querying import RowsByKind
from bidtrace.ingest.cells.sheet import Sheet
from bidtrace.ingest.opening.grid import Grid
from bidtrace.ingest.parsing import (
    declared,
    gridstatus,
    nyiso_bids,
    nyiso_prices,
    nyiso_system,
    participant_bids,
    participant_units,
    spot_prices,
)
from bidtrace.ingest.parsing.participant_files import Fields, fields_sheet
from bidtrace.ingest.reading import Reading
from bidtrace.ingest.recognising.layouts import layout_of
from bidtrace.project.inputs import input_kinds

Read = Callable[[Sheet], RowsByKind]

_UNDER_A_HEADER: dict[str, Read] = {
    "nyiso_bids": nyiso_bids.read_bids,
    "nyiso_commitment_data": nyiso_bids.read_commitment_data,
    "nyiso_lbmps": nyiso_prices.read_lbmps,
    "nyiso_custom_report": nyiso_prices.read_custom_report,
    "nyiso_ancillary_prices": nyiso_prices.read_ancillary_prices,
    "nyiso_east_and_west": nyiso_prices.read_east_and_west,
    "nyiso_integrated_load": nyiso_system.read_integrated_load,
    "nyiso_actual_load": nyiso_system.read_actual_load,
    "nyiso_interface_flows": nyiso_system.read_interface_flows,
    "nyiso_constraints": nyiso_system.read_constraints,
    "gridstatus_prices": gridstatus.read_prices,
    "fred_csv": spot_prices.read_fred,
}
_WITH_LINES_ABOVE: dict[str, Callable[[Reading, Grid, int], RowsByKind]] = {
    "eia_workbook": spot_prices.read_eia_workbook,
    "eia_csv": spot_prices.read_eia_csv,
}
_BY_POSITION: dict[str, tuple[Read, Fields]] = {
    "GEN_BID": (participant_bids.read_upload, participant_bids.UPLOAD),
    "GEN_BID reply": (participant_bids.read_reply, participant_bids.REPLY),
    "GEN_SCH": (participant_bids.read_download, participant_bids.DOWNLOAD),
    "GEN_RTD": (
        partial(participant_bids.read_download, by_interval=True),
        participant_bids.DOWNLOAD,
    ),
    "UC_DATA": (participant_units.read_commitment_data, participant_units.UPLOAD),
    "UC_DATA reply": (participant_units.read_commitment_data, participant_units.DOWNLOAD),
    "U_COMM": (participant_units.read_commitment_data, participant_units.DOWNLOAD),
    "GEN_OUT": (participant_units.read_outages, participant_units.OUTAGES),
}


def read_grid(reading: Reading, grid: Grid) -> RowsByKind | None:
    """None if the layout is not one that bidtrace knows. Empty if all of it was left out."""
    layout = layout_of(reading, grid)
    if layout is None:
        return None
    if layout.position is None:
        read, fields = _BY_POSITION[layout.name]
        return read(fields_sheet(reading, grid, layout.name, fields).as_saved(grid))
    if read_whole := _WITH_LINES_ABOVE.get(layout.name):
        return read_whole(reading, grid, layout.position)
    sheet = Sheet.under(reading, grid, layout.position)
    if kind := input_kinds().get(layout.name):
        return {kind.name: declared.read_declared(sheet, kind, grid.delimiter)}
    return _UNDER_A_HEADER[layout.name](sheet.as_saved(grid))
