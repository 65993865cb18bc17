"""Checks a home's levels and flags against a plain calculation from NYISO's own files.

For a home that has run the whole month: python -m tests.tariff.real_month FOLDER HOME
"""

import csv
import io
import sys
import zipfile
from collections import defaultdict
from datetime import UTC, date, datetime
from fractions import Fraction
from functools import cache
from pathlib import Path
from zoneinfo import ZoneInfo

from bidtrace.store.home import Home
from bidtrace.store.reading import Reader
from bidtrace.store.sql import connect
from tests.tariff import plain_levels as plain

EASTERN = ZoneInfo("America/New_York")
EXTERNAL = {"H Q", "NPX", "O H", "PJM"}
SELF_COMMITTED = {4: "self_flexible", 5: "self_fixed"}
CHRISTMAS = date(2019, 12, 25)


@cache
def _number(text):
    return Fraction(text.strip()) if text.strip() else None


@cache
def _eastern(stamp):
    local = (
        datetime.strptime(stamp.strip(), "%d%b%Y:%H:%M:%S").replace(tzinfo=UTC).astimezone(EASTERN)
    )
    return local.date(), local.hour


def _rows(folder, pattern):
    for path in sorted(folder.glob(pattern)):
        yield from csv.DictReader(path.read_text().splitlines())


def _state_prices(folder):
    def when(stamp):
        return date(int(stamp[6:10]), int(stamp[:2]), int(stamp[3:5])), int(stamp[11:13])

    loads = {
        (*when(r["Time Stamp"]), r["Name"]): _number(r["Integrated Load"])
        for r in _rows(folder, "*palIntegrated.csv")
    }
    zonal = defaultdict(dict)
    for row in _rows(folder, "*damlbmp_zone.csv"):
        zonal["DA", *when(row["Time Stamp"])][row["Name"]] = _number(row["LBMP ($/MWHr)"])
    for row in _rows(folder, "lbmps_real_time.csv"):
        stamp = datetime.fromisoformat(row["hour"])
        zonal["RT", stamp.date(), stamp.hour][row["location"]] = _number(row["lbmp"])
    prices = {}
    for (market, day, hour), by_zone in zonal.items():
        weights = {zone: loads[day, hour, zone] for zone in by_zone.keys() - EXTERNAL}
        total = sum(by_zone[zone] * weight for zone, weight in weights.items())
        prices[market, day, hour] = plain.to_cent(total / sum(weights.values()))
    return prices


def _infer_schedule(bid):
    cheap = [(low, high, price) for low, high, price in bid.steps() if price <= bid.lbmp]
    top = cheap[-1][1] if cheap else min(bid.min_gen_mw or 0, bid.upper_mw)
    own_mw = bid.self_commit_mw
    if bid.schedule_type == "self_fixed":
        return own_mw or 0
    if bid.schedule_type == "self_flexible":
        return top if own_mw is None else max(top, own_mw)
    cost = (bid.min_gen_cost or 0) + sum((max(high, 0) - max(low, 0)) * p for low, high, p in cheap)
    return top if top * bid.lbmp >= cost else 0


def read_bids(folder, last_day):
    prices = _state_prices(folder)
    bids = defaultdict(list)
    with zipfile.ZipFile(next(folder.glob("*genbids_csv.zip"))) as archive:
        lines = csv.reader(io.TextIOWrapper(archive.open(archive.namelist()[0])))
        names = next(lines)
        stamp = names.index("Date Time")
        for cells in filter(None, lines):
            day, hour = _eastern(cells[stamp])
            if day > last_day:
                continue
            row = dict(zip(names, cells, strict=False))
            market = "DA" if row["Market"].strip() == "DAM" else "RT"
            points = (
                (_number(row[f"Dispatch MW{n}"]), _number(row[f"Dispatch $/MW{n}"]))
                for n in range(1, 13)
            )
            own = [m for n in range(1, 5) if (m := _number(row[f"Self Commit MW{n}"])) is not None]
            bid = plain.Hour(
                day,
                hour,
                upper_mw=_number(row["Upper Oper Limit"]),
                curve=[point for point in points if point[0] is not None],
                min_gen_mw=_number(row["Fixed Min Gen MW"]),
                min_gen_cost=_number(row["Fixed Min Gen Cost"]),
                lbmp=prices[market, day, hour],
                schedule_type=SELF_COMMITTED.get(_number(row["Bid SCHD Type Id"])),
                self_commit_mw=sum(own) / len(own) if own else None,
            )
            bid.scheduled_mw = _infer_schedule(bid)
            bids[row["Masked Gen ID"].strip(), market].append(bid)
    return bids


def _published(reader, table, day):
    rows = defaultdict(list)
    with connect() as connection:
        query = (
            f"from ({reader.sql(table, day, day)}) where component in ('incremental', 'min_gen')"
        )
        for row in connection.sql(query).to_arrow_table().to_pylist():
            hour = [row["hour"].astimezone(EASTERN).hour] if "hour" in row else []
            rows[row["generator_id"], row["market"], *hour].append(row)
    return rows


def compare(folder, home, days):
    """How many levels and bids were compared, and the generator-days that differ."""
    bids = read_bids(folder, max(days))
    reader = Reader(home, home.ledger.read())
    level_count, bid_count, differing = 0, 0, []
    for day in days:
        levels, flags = (_published(reader, t, day) for t in ("reference_levels", "conduct_flags"))
        for key, history in bids.items():
            if today := [bid for bid in history if bid.day == day]:
                top_mw = max((high for bid in today for _, high, _ in bid.steps()), default=0)
                expected = plain.levels(history, day, top_mw, holidays={CHRISTMAS})
                level_count += len(expected.blocks) + bool(expected.min_gen)
                bid_count += len(today)
                if plain.levels_of(levels[key]) != expected or any(
                    plain.mw_by_outcome_of(flags[*key, bid.hour])
                    != plain.mw_by_outcome(bid, expected)
                    for bid in today
                ):
                    differing.append((day, *key))
    return level_count, bid_count, differing


if __name__ == "__main__":
    checked = Home.open(sys.argv[2])
    found = compare(Path(sys.argv[1]), checked, checked.ledger.read().assessed_days())
    print("{:,} levels and {:,} bids compared; differing: {}".format(*found))
    sys.exit(bool(found[2]))
