"""A simulated year of both markets, and the restatement after one day's gas index is corrected.

python -m benchmarks.year [--generators 700] [--days 365]
"""

import argparse
import tempfile
from pathlib import Path

from benchmarks.measuring import measure
from bidtrace.simulate.market import simulate


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--generators", type=int, default=700)
    parser.add_argument("--days", type=int, default=365)
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        inputs, home, correction = (Path(name) / n for n in ("inputs", "home", "fuel_prices.csv"))
        days = simulate(inputs, given.generators, given.days, seed=1).days
        measure("load", "load", inputs, "--home", home)
        measure(f"assess {len(days)} days of {given.generators} generators", "run", "--home", home)
        stored = sum(path.stat().st_size for path in home.rglob("*") if path.is_file())
        print(f"the home holds {stored / 1e9:.1f} GB")
        correction.write_text(f"fuel,date,price\nupstate_gas,{days[len(days) // 2]},4.50\n")
        measure("load a correction in the middle", "load", correction, "--home", home)
        measure("restate", "run", "--home", home)


if __name__ == "__main__":
    main()
