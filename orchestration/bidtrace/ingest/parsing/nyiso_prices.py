"""NYISO's LBMPs and ancillary service prices: hourly, or by real-time interval."""

import csv
import re
from collections.abc import Mapping
from functools import cache

import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.cells.querying import RowsByKind, query
from bidtrace.ingest.cells.sheet import Sheet
from bidtrace.ingest.cells.words import parse_location, squashed
from bidtrace.ingest.faults import UnreadableError
from bidtrace.ingest.parsing.advisory import leave_out_hour_ahead, with_advisory_rows_void
from bidtrace.ingest.parsing.intervals import into_hours
from bidtrace.ingest.parsing.nyiso_time import stamps
from bidtrace.ingest.parsing.offers import by_product
from bidtrace.ingest.recognising.layouts import CUSTOM_REPORT_PRICE, PER_MWH
from bidtrace.ingest.recognising.markets import Report, price_report
from bidtrace.project.files import DBT_PROJECT

_EXTERNAL_ZONES = ("H Q", "NPX", "O H", "PJM")
# The two sides of Central-East, by zone letter.
_SIDES = {"West": "ABCDE", "East": "FGHIJK"}
_RESERVES = {
    "spin_10": "10 Min Spinning Reserve",
    "non_sync_10": "10 Min Non-Synchronous Reserve",
    "spin_30": "30 Min Operating Reserve",
    "non_sync_30": "30 Min Operating Reserve",
}
_STATEWIDE = {
    "regulation": "NYCA Regulation Capacity",
    "regulation_movement": "NYCA Regulation Movement",
}
# A custom report's prefix, with what it holds and its time column.
_CUSTOM_REPORTS = {
    "DAM": (Report.DAY_AHEAD, "Eastern Date Hour"),
    "TWI": (Report.REAL_TIME_HOURLY, "Eastern Date Hour"),
    "RTD": (Report.REAL_TIME_INTERVALS, "RTD End Time Stamp"),
    "RTC": (Report.HOUR_AHEAD, "RTC End Time Stamp"),
}


def read_lbmps(sheet: Sheet) -> RowsByKind:
    lbmp = _column(sheet, "LBMP")
    sheet.require(lbmp)
    stamp = stamps(sheet, ["Name", "PTID"])
    rows = {
        "location": _locations(sheet, "Name", "PTID"),
        "stamp": stamp,
        "lbmp": sheet.numbers(lbmp),
        "losses": sheet.numbers(_column(sheet, "Marginal Cost Losses")),
        "congestion": sheet.numbers(_column(sheet, "Marginal Cost Congestion")),
        "source_line": sheet.lines,
    }
    return _hourly(sheet, "lbmps", price_report(sheet, stamp), pa.table(rows))


def read_custom_report(sheet: Sheet) -> RowsByKind:
    """The report's own columns say what it holds. Of a price's versions, the latest is used."""
    found = [m for cell in sheet.header if (m := re.fullmatch(CUSTOM_REPORT_PRICE, squashed(cell)))]
    if len(found) > 1:
        raise UnreadableError("it joins several reports. Load each one.", sheet.header_line)
    prefix, place = found[0][1].upper(), found[0][2].title()
    report, time = _CUSTOM_REPORTS[prefix]
    if report is Report.HOUR_AHEAD:
        leave_out_hour_ahead(sheet.reading)
        return {}
    name, ptid = (f"{'Zone' if place == 'Zonal' else place} {what}" for what in ("Name", "PTID"))
    lbmp, losses, congestion, version = (
        f"{prefix} {place} {what}" for what in ("LBMP", "Losses", "Congestion", "Price Version")
    )
    sheet.require(lbmp)
    columns = {
        "location": _locations(sheet, name, ptid),
        "stamp": stamps(sheet, [name], time),
        "lbmp": sheet.numbers(lbmp),
        "losses": _numbers_if_there(sheet, losses),
        "congestion": _numbers_if_there(sheet, congestion),
        "version": _numbers_if_there(sheet, version),
        "source_line": sheet.lines,
    }
    if report is not Report.REAL_TIME_INTERVALS:
        is_off = pc.not_equal(columns["stamp"], pc.floor_temporal(columns["stamp"], unit="hour"))
        sheet.refuse(is_off, time, lambda _: "it is not on the hour.")
    rows = query(
        """
        select * exclude version from cells
        qualify version is not distinct from max(version) over (partition by location, stamp)
        """,
        columns,
    )
    if superseded := sheet.rows.num_rows - rows.num_rows:
        sheet.reading.warn(f"{superseded:,} row(s) with a later price version were left out.")
    return _hourly(sheet, "lbmps", report, rows)


def read_ancillary_prices(sheet: Sheet) -> RowsByKind:
    stamp = stamps(sheet, ["Name", "PTID"])
    rows = _products(sheet, _locations(sheet, "Name", "PTID"), stamp, _RESERVES | _STATEWIDE)
    return _hourly(sheet, "ancillary_prices", price_report(sheet, stamp), rows)


def read_east_and_west(sheet: Sheet) -> RowsByKind:
    """Until June 2016 a row has both sides' prices. Each zone takes its side's."""
    stamp, zones = stamps(sheet, []), []
    for side, letters in _SIDES.items():
        own = _RESERVES | {"regulation": "Regulation"}
        columns = {product: f"{side} {name}" for product, name in own.items()}
        columns["regulation_movement"] = _STATEWIDE["regulation_movement"]
        rows = _products(sheet, pa.repeat(side, len(stamp)), stamp, columns)
        zones += [
            rows.set_column(0, "location", pa.repeat(_zones_by_letter()[letter], rows.num_rows))
            for letter in letters
        ]
    return _hourly(sheet, "ancillary_prices", price_report(sheet, stamp), pa.concat_tables(zones))


@cache
def _zones_by_letter() -> dict[str, str]:
    seed = (DBT_PROJECT / "seeds" / "load_zones.csv").read_text(encoding="utf-8")
    return {row["letter"]: row["zone"] for row in csv.DictReader(seed.splitlines())}


def _column(sheet: Sheet, name: str) -> str:
    """Units are spelt in several ways, and old files cut a header short."""
    form = re.compile(squashed(name) + PER_MWH)
    return next((cell for cell in sheet.header if cell and form.fullmatch(squashed(cell))), name)


def _numbers_if_there(sheet: Sheet, column: str) -> pa.Array:
    return sheet.numbers(column) if sheet.has(column) else pa.nulls(sheet.rows.num_rows, pa.int32())


def _locations(sheet: Sheet, name: str, ptid: str) -> pa.Array:
    """A zone goes by its name, and a generator by its PTID."""
    names = pc.utf8_upper(sheet.ids(name))
    is_zone = pc.is_in(names, pa.array([*_zones_by_letter().values(), *_EXTERNAL_ZONES]))
    ptids = sheet.parsed(ptid, parse_location, pa.string())
    return pc.if_else(is_zone, names, pc.coalesce(ptids, names))


def _products(
    sheet: Sheet, location: pa.Array, stamp: pa.Array, columns: Mapping[str, str]
) -> pa.Table:
    headed = {product: _column(sheet, name) for product, name in columns.items()}
    for product, name in columns.items():
        others = [cell for cell in sheet.header if squashed(cell).startswith(squashed(name))]
        if others and not sheet.has(headed[product]):
            raise UnreadableError("its unit is not $/MWh.", sheet.header_line, others[0])
    prices = {p: {"price": sheet.numbers(name)} for p, name in headed.items() if sheet.has(name)}
    if not prices:
        missing = columns["spin_10"]
        raise UnreadableError("this column is missing.", sheet.header_line, missing)
    shared = {"location": location, "stamp": stamp, "source_line": sheet.lines}
    return by_product(shared, prices, "price")


def _hourly(sheet: Sheet, kind: str, report: Report, rows: pa.Table) -> RowsByKind:
    if report is Report.HOUR_AHEAD:
        leave_out_hour_ahead(sheet.reading)
        return {}
    rows = rows.append_column("market", pa.repeat(report.market, rows.num_rows))
    if report is Report.REAL_TIME_INTERVALS:
        return into_hours(sheet.reading, kind, with_advisory_rows_void(sheet.reading, rows))
    return {kind: rows.rename_columns({"stamp": "hour"})}
