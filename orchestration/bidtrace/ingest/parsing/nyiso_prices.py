"""NYISO's LBMPs and ancillary service prices: hourly, or by real-time interval."""

import re
from collections.abc import Mapping
from functools import cache
from pathlib import PurePosixPath

import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.cells.querying import RowsByKind
from bidtrace.ingest.cells.sheet import Sheet
from bidtrace.ingest.cells.words import squashed
from bidtrace.ingest.faults import UnreadableError
from bidtrace.ingest.parsing.intervals import hourly_from_ends
from bidtrace.ingest.parsing.nyiso_time import are_hourly, stamps
from bidtrace.ingest.parsing.offers import by_product
from bidtrace.project.files import DBT_PROJECT

_EXTERNAL_ZONES = ("H Q", "NPX", "O H", "PJM")
_MARKET_IN_NAME = {
    "DA": re.compile("damlbmp|damasp|damlimiting|day.?ahead"),
    "RT": re.compile("rtlbmp|rtasp|real.?time"),
}
_ANCILLARY_COLUMNS = {
    "spin_10": "10 Min Spinning Reserve",
    "non_sync_10": "10 Min Non-Synchronous Reserve",
    "spin_30": "30 Min Operating Reserve",
    "non_sync_30": "30 Min Operating Reserve",
    "regulation": "NYCA Regulation Capacity",
    "regulation_movement": "NYCA Regulation Movement",
}


def read_lbmps(sheet: Sheet) -> RowsByKind:
    lbmp = _column(sheet, "LBMP")
    sheet.require(lbmp)
    values = {
        "lbmp": sheet.numbers(lbmp),
        "losses": sheet.numbers(_column(sheet, "Marginal Cost Losses")),
        "congestion": sheet.numbers(_column(sheet, "Marginal Cost Congestion")),
    }
    return {"lbmps": _hourly(sheet, values)}


def read_ancillary_prices(sheet: Sheet) -> RowsByKind:
    values = {
        product: sheet.numbers(_column(sheet, opening))
        for product, opening in _ANCILLARY_COLUMNS.items()
        if any(squashed(cell).startswith(squashed(opening)) for cell in sheet.header)
    }
    rows = _hourly(sheet, values)
    shared = {name: rows[name] for name in ("location", "market", "hour", "source_line")}
    products = {product: {"price": rows[product]} for product in values}
    return {"ancillary_prices": by_product(shared, products, "price")}


def market_of(sheet: Sheet) -> str:
    name = PurePosixPath(sheet.reading.name).name.lower()
    named = [market for market, form in _MARKET_IN_NAME.items() if form.search(name)]
    if len(named) == 1:
        return named[0]
    if sheet.reading.options.market:
        return sheet.reading.options.market
    raise UnreadableError(
        "only its name tells which market it is for. Keep NYISO's name, or settle it with "
        "--market DA or --market RT."
    )


@cache
def zone_names() -> list[str]:
    seed = (DBT_PROJECT / "seeds" / "load_zones.csv").read_text(encoding="utf-8")
    return [*(line.partition(",")[0] for line in seed.splitlines()[1:]), *_EXTERNAL_ZONES]


def _column(sheet: Sheet, opening: str) -> str:
    """Units vary, and old files cut the last header short."""
    found = (cell for cell in sheet.header if cell and squashed(cell).startswith(squashed(opening)))
    return next(found, opening)


def _hourly(sheet: Sheet, values: Mapping[str, pa.Array]) -> pa.Table:
    names = pc.utf8_upper(sheet.ids("Name"))
    is_zone = pc.is_in(names, pa.array(zone_names()))
    location = pc.if_else(is_zone, names, pc.coalesce(sheet.ids("PTID"), names))
    stamp = stamps(sheet, ["Name", "PTID"])
    rows = pa.table({"location": location, "stamp": stamp, **values, "source_line": sheet.lines})
    if are_hourly(stamp):
        market, rows = market_of(sheet), rows.rename_columns({"stamp": "hour"})
    else:
        market, rows = "RT", hourly_from_ends(sheet, rows, list(values))
    return rows.append_column("market", pa.repeat(market, rows.num_rows))
