"""One day's 90-day bid-based energy levels, against pandas on the same Parquet files.

python -m benchmarks.levels [--generators 700]
"""

import argparse
import sys
import tempfile
from datetime import date, timedelta
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

from benchmarks.measuring import timed
from benchmarks.stages import build_models
from bidtrace.ingest.loading import load_files
from bidtrace.market_time import TIME_ZONE
from bidtrace.simulate.market import simulate
from bidtrace.store.home import Home
from bidtrace.store.reading import Reader

HOUR = ["generator_id", "market", "hour"]
BLOCK = ["generator_id", "market", "band"]
HOLIDAYS = pd.to_datetime(["2023-12-25", "2024-01-01"])


def pandas_levels(reader: Reader, day: date) -> pd.Series:
    """With no fuel submissions, determinations or dated parameters, which the SQL also handles."""

    def read(table: str, columns: list[str], last: date = day - timedelta(days=1)) -> pd.DataFrame:
        rows = pq.read_table(reader.files(table, day - timedelta(days=90), last), columns=columns)
        plain = [
            (f.name, pa.float64() if pa.types.is_decimal(f.type) else f.type) for f in rows.schema
        ]
        return rows.cast(pa.schema(plain)).to_pandas(date_as_object=False)

    units = read("generators", ["generator_id", "fuel", "fuel_share", "constrained_area"])
    hours = read("schedules", [*HOUR, "market_day", "scheduled_mw", "commitment", "mitigated"])
    hours = hours[
        (hours.scheduled_mw > 0)
        & ~(hours.mitigated | hours.commitment.isin(["daru", "sre", "oom"]))
        & hours.hour.dt.tz_convert(TIME_ZONE).dt.hour.between(6, 21)
        & (hours.market_day.dt.day_of_week < 5)
        & ~hours.market_day.isin(HOLIDAYS)
    ].merge(units)
    binding = read("constraints", ["area", "market", "start"])
    hours = hours.merge(
        binding.set_axis(["constrained_area", "market", "hour"], axis=1), "left_anti"
    )
    fuel = read("fuel_prices", ["fuel", "date", "price"], day)
    fuel["ratio"] = fuel.fuel.map(fuel[fuel.date == str(day)].set_index("fuel").price) / fuel.price
    hours = hours.merge(fuel.rename(columns={"date": "market_day"}), "left")
    share = hours.fuel_share.fillna(0.9)
    hours["factor"] = np.where(hours.fuel.isna(), 1, 1 - share + share * hours.ratio)

    mw, price = ([f"{name}_{n}" for n in range(1, 12)] for name in ("mw", "price"))
    bids = hours[[*HOUR, "scheduled_mw", "factor"]].merge(
        read("bids", [*HOUR, "min_gen_mw", *mw, *price])
    )
    first = (bids.min_gen_mw // 10).to_numpy(int)
    count = np.where(
        bids.scheduled_mw > bids.min_gen_mw, np.ceil(bids.scheduled_mw / 10) - first, 0
    )
    row = np.repeat(np.arange(len(bids)), count.astype(int))
    band = np.arange(len(row)) - np.searchsorted(row, row) + first[row] + 1
    top = np.minimum(band * 10, bids.scheduled_mw.to_numpy()[row])
    step = sum(bids[name].to_numpy()[row] < top - 1e-9 for name in mw if bids[name].notna().any())
    bid = bids[price].to_numpy()[row, step]
    series, names = pd.MultiIndex.from_frame(bids[BLOCK[:2]]).factorize()
    seen = pd.DataFrame(
        {"series": series[row], "band": band, "value": bid * bids.factor.to_numpy()[row]}
    )
    found = seen[bid >= 15].groupby(["series", "band"]).value.agg(["mean", "median", "count"])
    found = found[found["count"] >= 10].reset_index()
    found[BLOCK[:2]] = names[found.series].to_frame(index=False)
    return np.floor(found.set_index(BLOCK)[["mean", "median"]].min(axis=1) * 100 + 0.5 + 1e-7) / 100


def sql_levels(home: Home, day: date) -> pd.Series:
    levels = build_models(home, day, "bid_based_blocks").sql(f"""
        select generator_id, market, band, cast(value as double) as value
        from bid_based_blocks join fuel_cases using (fuel_case)
        where market_day = '{day}' and not is_corrected
    """)
    return levels.df().set_index(BLOCK).value


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--generators", type=int, default=700)
    with tempfile.TemporaryDirectory() as name:
        made = simulate(Path(name) / "inputs", parser.parse_args().generators, days=91, seed=1)
        home, day = Home.open_or_create(Path(name) / "home"), made.days[-1]
        reader = Reader(home, load_files(home, made.files).revision)
        ours, seconds = timed("SQL", lambda: sql_levels(home, day), repeats=2)
        theirs, baseline = timed("pandas", lambda: pandas_levels(reader, day), repeats=2)
        units = pq.read_table(reader.files("generators")).to_pandas()
    planted = {plant.generator_id for plant in made.plants}
    # pandas has no rule for blends, or for the specialists' self-schedules, storage and spare fuel.
    unusual = (units.fuel == "mixed_gas") | units.party_id.str.startswith("S")
    plain = sorted(set(units.generator_id[~unusual]) - planted)
    ours, theirs = (s[s.index.isin(plain, level=0)].sort_index() for s in (ours, theirs))
    differing = (~(ours.sub(theirs).abs() < 0.001)).sum()
    print(
        f"{len(ours):,} levels, {differing} differ; SQL is {baseline / seconds:.2f} times as fast"
    )
    if differing or ours.empty:
        sys.exit("The two should give the same levels.")


if __name__ == "__main__":
    main()
