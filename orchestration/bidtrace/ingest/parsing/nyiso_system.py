"""NYISO's load, interface flows and limiting constraints."""

from functools import partial

import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.cells.querying import RowsByKind, query
from bidtrace.ingest.cells.sheet import Sheet
from bidtrace.ingest.faults import UnreadableError, quoted
from bidtrace.ingest.options import look_up
from bidtrace.ingest.parsing.intervals import hourly_from_starts
from bidtrace.ingest.parsing.nyiso_time import are_hourly, stamps

_NO_LIMIT_MW = 9999
_FACILITIES_SHOWN = 5


def read_load(sheet: Sheet) -> RowsByKind:
    """Integrated load is hourly. Actual load is a reading every few minutes."""
    is_integrated = sheet.has("Integrated Load")
    column = "Integrated Load" if is_integrated else "Load"
    if blank := sheet.texts(column).null_count:
        sheet.reading.warn(f"{blank:,} row(s) with no load were left out.")
        sheet.keep(pc.is_valid(sheet.texts(column)))
    rows = pa.table(
        {
            "zone": pc.utf8_upper(sheet.ids("Name")),
            "hour" if is_integrated else "start": stamps(sheet, ["Name"]),
            "load_mw": sheet.numbers(column),
            "source_line": sheet.lines,
        }
    )
    if is_integrated:
        return {"loads": rows}
    return {"loads": hourly_from_starts(sheet, rows, ["zone"], ["load_mw"])}


def read_interface_flows(sheet: Sheet) -> RowsByKind:
    readings = query(
        f"""
        select * replace (
            case when abs(limit_mw) < {_NO_LIMIT_MW} then limit_mw end as limit_mw,
            case when abs(reverse_limit_mw) < {_NO_LIMIT_MW} then -reverse_limit_mw end
                as reverse_limit_mw
        )
        from cells
        """,
        {
            "interface": sheet.ids("Interface Name"),
            "start": stamps(sheet, ["Interface Name"]),
            "flow_mw": sheet.numbers("Flow (MWH)"),
            "limit_mw": sheet.numbers("Positive Limit (MWH)"),
            "reverse_limit_mw": sheet.numbers("Negative Limit (MWH)"),
            "source_line": sheet.lines,
        },
    )
    values = ["flow_mw", "limit_mw", "reverse_limit_mw"]
    return {"interface_flows": hourly_from_starts(sheet, readings, ["interface"], values)}


def read_constraints(sheet: Sheet) -> RowsByKind:
    """The report names facilities, so the user says which of them lead into which area."""
    sheet.require("Constraint Cost($)")
    options, name = sheet.reading.options, sheet.reading.name.lower()
    area = sheet.parsed("Limiting Facility", partial(look_up, options.names), pa.string())
    unmapped = sheet.texts("Limiting Facility").filter(pc.is_null(area)).unique().drop_null()
    some = ", ".join(map(quoted, unmapped.to_pylist()[:_FACILITIES_SHOWN]))
    if unmapped and not options.names:
        raise UnreadableError(
            "say which facilities lead into which Constrained Area with --map 'FACILITY=AREA'. "
            f"It has {len(unmapped)}, such as {some}."
        )
    if unmapped:
        sheet.reading.warn(f"{len(unmapped)} facilities with no --map were ignored: {some}.")
    stamp = stamps(sheet, ["Limiting Facility", "Contingency"])
    market = options.market or ("DA" if "dam" in name and are_hourly(stamp) else "RT")
    start, minutes = ("stamp", 60) if market == "DA" else ("stamp - interval 5 minute", 5)
    rows = query(
        f"""
        select
            area, '{market}' as market, {start} as start, {minutes} as minutes,
            max(abs(cost)) as shadow_price,
            first(source_line order by abs(cost) desc, source_line) as source_line
        from cells where area is not null group by area, stamp
        """,
        {
            "area": area,
            "stamp": stamp,
            "cost": sheet.numbers("Constraint Cost($)"),
            "source_line": sheet.lines,
        },
    )
    return {"constraints": rows}
