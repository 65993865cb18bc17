"""EIA's daily spot prices, from its own downloads or from FRED's, converted to $/MMBtu."""

import re
from collections.abc import Mapping
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache, partial
from itertools import pairwise
from statistics import median

import pyarrow as pa
import pyarrow.compute as pc

from bidtrace.ingest.cells.dates import check_year, parse_day
from bidtrace.ingest.cells.numbers import parse_number
from bidtrace.ingest.cells.querying import RowsByKind
from bidtrace.ingest.cells.sheet import DECIMAL, Sheet
from bidtrace.ingest.cells.words import squashed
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
# FRED's files give only an ID. Its first letter is D, W or M, for daily, weekly or monthly.
_FRED_TITLES = {
    "HHNGSP": "natural gas, dollars per million btu",
    "HOILNYH": "heating oil, dollars per gallon",
    "DFUELNYH": "diesel, dollars per gallon",
    "DFUELUSGULF": "diesel, dollars per gallon",
    "JFUELUSGULF": "kerosene, dollars per gallon",
    "PROPANEMBTX": "propane, dollars per gallon",
    "COILWTICO": "crude, dollars per barrel",
    "COILBRENTEU": "crude, dollars per barrel",
}
_GALLONS = {"gallon": 1, "barrel": 42}
_UNIT = re.compile(r"dollars per (million btu|gallon|barrel)")
_KEY_IN_ADDRESS = re.compile(r"eia\.gov/.*(?:/hist/(\w+)[dwma]\.htm|[?&]s=(\w+))", re.IGNORECASE)
_NO_TRADING = {"-", "--", "NA", "W", ".", "#N/A"}
_LONGEST_USUAL_GAP_DAYS = 5
_NOT_DAILY = "these prices are not daily. Download the daily series."


def read_eia_workbook(reading: Reading, grid: Grid, position: int) -> RowsByKind:
    """`position` is the row of source keys. The titles are under it, and then the prices."""
    keys, *below = grid.head(position + 2)[position:]
    line = grid.rows["line"][position].as_py()
    header = ["Date" if squashed(key) == "sourcekey" else key for key in keys]
    sheet = Sheet(reading, grid.rows.slice(position + 2), header, line).as_saved(grid)
    series = {
        key: (key, title or "")
        for titles in below
        for key, title in zip(header, titles, strict=True)
        if key and key != "Date"
    }
    return _prices(sheet, "Date", series)


def read_eia_csv(reading: Reading, grid: Grid, position: int) -> RowsByKind:
    """The series is named by its key, which only the address above it has, or else by its title."""
    sheet = Sheet.under(reading, grid, position).as_saved(grid)
    if not sheet.has("Day"):
        raise UnreadableError(_NOT_DAILY, sheet.header_line)
    titles = [cell for cell in sheet.header if cell and squashed(cell) != "day"]
    above = (cell for row in grid.head(position) for cell in row if cell)
    address = next(filter(None, map(_KEY_IN_ADDRESS.search, above)), None)
    priced = [title for title in titles if _UNIT.search(title.lower())]
    keys = {priced[0]: (address[1] or address[2]).upper()} if address and len(priced) == 1 else {}
    return _prices(sheet, "Day", {title: (keys.get(title, title), title) for title in titles})


def read_fred(sheet: Sheet) -> RowsByKind:
    day = "observation_date" if sheet.has("observation_date") else "Date"
    ids = [cell.upper() for cell in sheet.header if cell and squashed(cell) != squashed(day)]
    if any(name[1:] in _FRED_TITLES and name[0] != "D" for name in ids):
        raise UnreadableError(_NOT_DAILY, sheet.header_line)
    return _prices(sheet, day, {name: (name, _FRED_TITLES.get(name[1:], "")) for name in ids})


def _prices(sheet: Sheet, day_column: str, series: Mapping[str, tuple[str, str]]) -> RowsByKind:
    """`series` has each column's key and title."""
    sheet.require(day_column)
    days = sheet.parsed(day_column, partial(_day, sheet.date_order), pa.date32())
    gaps = [(b - a).days for a, b in pairwise(sorted(days.drop_null().to_pylist()))]
    if len(gaps) > 2 and median(gaps) > _LONGEST_USUAL_GAP_DAYS:
        raise UnreadableError(_NOT_DAILY)
    tables = []
    for column, (key, title) in series.items():
        if heat := _mmbtu_per_unit(
            sheet.reading, key, " ".join(re.findall("[a-z]+", title.lower()))
        ):
            prices = sheet.parsed(column, partial(_price, sheet.decimal, heat), DECIMAL)
            fuel = pa.repeat(look_up(sheet.reading.options.names, key) or key, len(prices))
            rows = {"fuel": fuel, "date": days, "price": prices, "source_line": sheet.lines}
            tables.append(pa.table(rows).filter(pc.is_valid(prices)))
    return {"fuel_prices": pa.concat_tables(tables)} if tables else {}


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


@lru_cache(maxsize=20_000)
def _day(order: str | None, text: str) -> date:
    """Each sheet of a workbook repeats the same days."""
    day = parse_day(text, order)
    check_year(text, day.year)
    return day


def _price(mark: str | None, heat: Decimal, text: str) -> Decimal | None:
    if text in _NO_TRADING:
        return None
    price = (parse_number(text, mark) / heat).quantize(Decimal("0.000001"), ROUND_HALF_UP)
    return parse_number(f"{price:f}", "point")
