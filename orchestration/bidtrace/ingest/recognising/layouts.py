"""Tells a file's layout from its first rows."""

import re
from dataclasses import dataclass

from bidtrace.ingest.cells.words import squashed
from bidtrace.ingest.opening.grid import Grid, Row
from bidtrace.ingest.reading import Reading
from bidtrace.ingest.recognising.kinds import find_header
from bidtrace.ingest.recognising.participant_frames import template_of

# A price's unit, as NYISO writes it or cuts it short, or as people respell it.
PER_MWH = "(usd)?(per)?(m|mw|mwh|mwhr)?"
CUSTOM_REPORT_PRICE = "(dam|twi|rtd|rtc)(zonal|gen)lbmp"

_ROWS_SEARCHED = 50
# Each published layout's telling columns, as patterns for their squashed names.
_BY_COLUMNS = {
    "nyiso_bids": ("maskedgenid", "datetime"),
    "nyiso_commitment_data": ("maskedgenid", "minruntime"),
    "nyiso_lbmps": ("timestamp", f"lbmp{PER_MWH}", "name|ptid"),
    "nyiso_custom_report": (CUSTOM_REPORT_PRICE,),
    "nyiso_ancillary_prices": ("timestamp", f"10minspinningreserve{PER_MWH}"),
    "nyiso_east_and_west": ("timestamp", f"(east|west)10minspinningreserve{PER_MWH}"),
    "nyiso_integrated_load": ("timestamp", "name", "integratedload"),
    "nyiso_actual_load": ("timestamp", "name", "ptid", "load"),
    "nyiso_interface_flows": ("timestamp", "interfacename"),
    "nyiso_constraints": ("timestamp", "limitingfacility"),
    "gridstatus_prices": ("intervalstart", "lmp"),
    "eia_csv": ("day|weekof|month|year", ".*price.*dollarsper(millionbtu|gallon|barrel)"),
    "fred_csv": ("(observation)?date", "[dwm](hhngsp|(hoil|[dj]fuel|propane|coil)[a-z]{3,7})"),
}
# A user's own file may have such a column too, so these count only as the first.
_BY_FIRST_COLUMN = {"sourcekey": "eia_workbook", "observationdate": "fred_csv"}


@dataclass(frozen=True)
class Layout:
    """`name` is a published layout's, a NYISO template's or a declared kind's.

    `position` is the header's place among the rows. A template has no header.
    """

    name: str
    position: int | None = None


def layout_of(reading: Reading, grid: Grid) -> Layout | None:
    head = grid.head(_ROWS_SEARCHED)
    if template := template_of(head):
        return Layout(template)
    for position, row in enumerate(head):
        if name := _published(row):
            return Layout(name, position)
    found = find_header(reading, grid, head)
    return Layout(found[0].name, found[1]) if found else None


def _published(header: Row) -> str | None:
    words = [squashed(cell) for cell in header if cell]
    for name, forms in _BY_COLUMNS.items():
        if all(any(re.fullmatch(form, word) for word in words) for form in forms):
            return name
    return _BY_FIRST_COLUMN.get(words[0]) if words else None
