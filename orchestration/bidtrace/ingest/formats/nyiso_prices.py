"""NYISO's LBMPs and ancillary service prices: hourly, or by real-time interval."""

import re
from collections.abc import Mapping
from functools import cache
from pathlib import PurePosixPath

import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.duplicates import each_key_once
from bidtrace.ingest.faults import UnreadableError
from bidtrace.ingest.formats.intervals import hourly_means
from bidtrace.ingest.formats.nyiso_time import are_hourly, stamps
from bidtrace.ingest.formats.offers import by_product
from bidtrace.ingest.formats.querying import RowsByKind, query
from bidtrace.ingest.sheet import Sheet
from bidtrace.ingest.words import squashed
from bidtrace.market_time import TIME_ZONE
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
# A day's intervals end from just after its midnight to the next. Today's file goes on with
# advisory rows, a quarter of an hour apart, which are forecasts: they follow the last real one.
_INTERVALS = f"""
    with ended as (
        select
            *,
            stamp as until,
            timezone('{TIME_ZONE}', date_trunc(
                'day', timezone('{TIME_ZONE}', stamp - interval 1 second)
            )) as midnight,
            greatest(lag(stamp) over (partition by location order by stamp), midnight) as previous
        from cells
    ),
    timed as (
        select
            *,
            stamp - previous = interval 15 minute and minute(stamp) % 15 = 0 as is_quarter,
            case
                when stamp - previous > interval 1 hour then stamp - interval 5 minute else previous
            end as start
        from ended
    )
    select
        *,
        stamp > max(stamp) filter (not is_quarter) over (partition by location) as is_advisory
    from timed
"""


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
    names = sheet.ids("Name")
    is_zone = pc.is_in(names, pa.array(zone_names()))
    location = pc.if_else(is_zone, names, pc.coalesce(sheet.ids("PTID"), names))
    stamp = stamps(sheet, ["Name", "PTID"])
    rows = pa.table({"location": location, "stamp": stamp, **values, "source_line": sheet.lines})
    if are_hourly(stamp):
        market, rows = market_of(sheet), rows.rename_columns({"stamp": "hour"})
    else:
        intervals = query(_INTERVALS, each_key_once(sheet.reading, rows, ["location", "stamp"]))
        is_advisory = intervals["is_advisory"].fill_null(False)
        if advisory := pc.sum(is_advisory).as_py():
            sheet.reading.warn(f"{advisory:,} advisory rows at its end were left out.")
        intervals = intervals.filter(pc.invert(is_advisory))
        market, rows = "RT", hourly_means(sheet, intervals, ["location"], list(values))
    return rows.append_column("market", pa.repeat(market, rows.num_rows))
