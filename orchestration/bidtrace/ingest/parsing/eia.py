"""The US Energy Information Administration's daily spot prices, converted to $/MMBtu."""

import re
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from functools import partial
from itertools import pairwise
from statistics import median

import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.cells.dates import check_year, parse_day
from bidtrace.ingest.cells.numbers import parse_number
from bidtrace.ingest.cells.querying import RowsByKind
from bidtrace.ingest.cells.sheet import DECIMAL, Sheet
from bidtrace.ingest.faults import UnreadableError, quoted
from bidtrace.ingest.opening.grid import Grid
from bidtrace.ingest.options import look_up
from bidtrace.ingest.reading import Reading

# Our defaults, by words in a series' title. --heat-content replaces them.
MMBTU_PER_GALLON = {
    "heating oil": Decimal("0.1385"),
    "diesel": Decimal("0.1374"),
    "kerosene": Decimal("0.135"),
    "residual": Decimal("0.1497"),
    "propane": Decimal("0.0915"),
}
_GALLONS = {"gallon": 1, "barrel": 42}
_UNIT = re.compile(r"\(dollars per (million btu|gallon|barrel)\)")
_NO_TRADING = {"-", "--", "NA", "W"}
_LONGEST_USUAL_GAP_DAYS = 5


def read_spot_prices(reading: Reading, grid: Grid, position: int) -> RowsByKind:
    """`position` is the row of source keys. The titles are under it, and then the prices."""
    keys, titles = grid.head(position + 2)[-2:]
    line = grid.rows["line"][position].as_py()
    sheet = Sheet(reading, grid.rows.slice(position + 2), ["Date", *keys[1:]], line)
    sheet.require("Date")
    days = sheet.parsed("Date", partial(_day, sheet.date_order), pa.date32())
    gaps = [(b - a).days for a, b in pairwise(sorted(days.drop_null().to_pylist()))]
    if len(gaps) > 2 and median(gaps) > _LONGEST_USUAL_GAP_DAYS:
        raise UnreadableError("these prices are not daily. Download the daily series.")
    series = []
    for key, title in zip(keys[1:], titles[1:], strict=True):
        if key and (heat := _mmbtu_per_unit(reading, key, (title or "").lower())):
            prices = sheet.parsed(key, partial(_price, sheet.decimal, heat), DECIMAL)
            fuel = pa.repeat(look_up(reading.options.names, key) or key, len(prices))
            rows = {"fuel": fuel, "date": days, "price": prices, "source_line": sheet.lines}
            series.append(pa.table(rows).filter(pc.is_valid(prices)))
    return {"fuel_prices": pa.concat_tables(series)} if series else {}


def _mmbtu_per_unit(reading: Reading, key: str, title: str) -> Decimal | None:
    unit = _UNIT.search(title)
    if unit and unit[1] == "million btu":
        return Decimal(1)
    usual = next((heat for words, heat in MMBTU_PER_GALLON.items() if words in title), None)
    per_gallon = look_up(reading.options.heat_contents, key) or usual
    if unit and per_gallon:
        reading.warn(f"series {key} was converted at {per_gallon} MMBtu a gallon.")
        return per_gallon * _GALLONS[unit[1]]
    why = f"give --heat-content {key}=MMBTU_PER_GALLON" if unit else "its unit is not known"
    reading.warn(f"series {quoted(key)} was ignored: {why}.")
    return None


def _day(order: str | None, text: str) -> date:
    day = parse_day(text, order)
    check_year(text, day.year)
    return day


def _price(mark: str | None, heat: Decimal, text: str) -> Decimal | None:
    if text in _NO_TRADING:
        return None
    price = (parse_number(text, mark) / heat).quantize(Decimal("0.000001"), ROUND_HALF_UP)
    return parse_number(f"{price:f}", "point")
