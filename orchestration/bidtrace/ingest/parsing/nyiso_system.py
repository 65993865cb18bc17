"""NYISO's load, interface flows and limiting constraints."""

from functools import partial

import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.cells.dates import new_york_text
from bidtrace.ingest.cells.querying import RowsByKind, query
from bidtrace.ingest.cells.sheet import Sheet
from bidtrace.ingest.faults import UnreadableError, listed, quoted
from bidtrace.ingest.options import look_up
from bidtrace.ingest.parsing.intervals import MINUTES, into_hours, with_bounds
from bidtrace.ingest.parsing.nyiso_time import stamps
from bidtrace.ingest.recognising.markets import constraints_market

_NO_LIMIT_MW = 9999
_SHOWN = 5


def read_integrated_load(sheet: Sheet) -> RowsByKind:
    rows = _load_readings(sheet, "Integrated Load")
    is_off = pc.not_equal(rows["stamp"], pc.floor_temporal(rows["stamp"], unit="hour"))
    sheet.refuse(is_off, "Time Stamp", lambda _: "it is not on the hour.")
    return {"loads": rows.filter(pc.invert(rows["is_void"])).rename_columns({"stamp": "hour"})}


def read_actual_load(sheet: Sheet) -> RowsByKind:
    return into_hours(sheet.reading, "loads", _load_readings(sheet, "Load"))


def _load_readings(sheet: Sheet, column: str) -> pa.Table:
    """No zone is ever without load, so a zero is as empty as a blank."""
    load = sheet.numbers(column)
    is_void = pc.or_(pc.equal(load, 0).fill_null(False), pc.is_null(sheet.texts(column)))
    rows = pa.table(
        {
            "zone": pc.utf8_upper(sheet.ids("Name")),
            "stamp": stamps(sheet, ["Name"]),
            "load_mw": load,
            "is_void": is_void,
            "source_line": sheet.lines,
        }
    )
    void = rows.filter(is_void)
    if times := void["stamp"].unique().drop_null().sort().to_pylist():
        sheet.reading.warn(
            f"{void.num_rows:,} row(s) with zero or no load were left out as telemetry dropouts, "
            f"at {listed(list(map(new_york_text, times)), _SHOWN)}.",
            void["source_line"][0].as_py(),
        )
    return rows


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
            "stamp": stamps(sheet, ["Interface Name"]),
            "flow_mw": sheet.numbers("Flow (MWH)"),
            "limit_mw": sheet.numbers("Positive Limit (MWH)"),
            "reverse_limit_mw": sheet.numbers("Negative Limit (MWH)"),
            "source_line": sheet.lines,
        },
    )
    return into_hours(sheet.reading, "interface_flows", readings)


def read_constraints(sheet: Sheet) -> RowsByKind:
    """The report names facilities, so the user says which of them lead into which area."""
    sheet.require("Constraint Cost($)")
    options = sheet.reading.options
    area = sheet.parsed("Limiting Facility", partial(look_up, options.names), pa.string())
    unmapped = sheet.texts("Limiting Facility").filter(pc.is_null(area)).unique().drop_null()
    some = ", ".join(map(quoted, unmapped.to_pylist()[:_SHOWN]))
    if unmapped and not options.names:
        raise UnreadableError(
            "say which facilities lead into which Constrained Area with --map 'FACILITY=AREA'. "
            f"It has {len(unmapped)}, such as {some}."
        )
    if unmapped:
        sheet.reading.warn(f"{len(unmapped)} facilities with no --map were ignored: {some}.")
    stamp = stamps(sheet, ["Limiting Facility", "Contingency"])
    market = constraints_market(sheet, stamp)
    # Every facility shares the dispatch's intervals, so any row shows where one ended.
    intervals = pa.table({"stamp": stamp.unique()})
    if market == "RT":
        intervals = with_bounds(intervals, [], is_stamped_at_end=True)
    else:
        hours = "select stamp, stamp as start, stamp + interval 1 hour as until from cells"
        intervals = query(hours, intervals)
    costs = {
        "area": area,
        "stamp": stamp,
        "cost": sheet.numbers("Constraint Cost($)"),
        "source_line": sheet.lines,
    }
    rows = query(
        f"""
        select
            area, '{market}' as market, start, {MINUTES} as minutes,
            max(abs(cost)) as shadow_price,
            first(source_line order by abs(cost) desc, source_line) as source_line
        from cells where area is not null group by area, start, until
        """,
        pa.table(costs).join(intervals, "stamp", join_type="inner"),
    )
    return {"constraints": rows}
