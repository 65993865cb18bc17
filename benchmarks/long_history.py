"""Forty years of ten daily fuel prices, on ten sheets of a workbook in EIA's layout.

python -m benchmarks.long_history
"""

import random
import tempfile
from datetime import date
from pathlib import Path

import openpyxl

from benchmarks.measuring import measure
from bidtrace.market_time import days_between

SERIES = 10
TRADING_DAYS = [d for d in days_between(date(1985, 1, 1), date(2024, 12, 31)) if d.weekday() < 5]


def write_workbook(path: Path) -> None:
    book, chance = openpyxl.Workbook(write_only=True), random.Random(1)
    for number in range(SERIES):
        sheet = book.create_sheet(f"Data {number + 1}")
        sheet.append(["Sourcekey", f"OIL{number}"])
        sheet.append(["Date", "No. 2 Heating Oil Spot Price FOB (Dollars per Gallon)"])
        for day in TRADING_DAYS:
            sheet.append([day, round(chance.uniform(1, 4), 3)])
    book.save(path)


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_workbook(folder / "spot.xlsx")
        (folder / "fuel_prices.csv").write_text("fuel,date,price\nOIL0,2024-03-01,20\n")
        home = ("--home", folder / "home")
        measure(f"{SERIES * len(TRADING_DAYS):,} prices", "load", folder / "spot.xlsx", *home)
        measure("one correction", "load", folder / "fuel_prices.csv", *home)
        measure("status", "status", *home)


if __name__ == "__main__":
    main()
