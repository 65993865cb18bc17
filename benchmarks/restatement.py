"""How long one more day takes, and the restatement after a gas index is corrected.

python -m benchmarks.restatement [--generators 330] [--days 180] [--days-later 21]
"""

import argparse
import tempfile
from pathlib import Path

from benchmarks.measuring import measure
from bidtrace.simulate.market import simulate


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--generators", type=int, default=330)
    parser.add_argument("--days", type=int, default=180)
    parser.add_argument("--days-later", type=int, default=21, help="days that the correction moves")
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        home = ("--home", folder / "home")
        days = simulate(folder / "inputs", given.generators, given.days, seed=1).days
        corrected = days[-given.days_later]
        measure("load", "load", folder / "inputs", *home)
        earlier = ("--from", corrected, "--to", days[-2])
        measure(f"assess {given.days_later - 1} days", "run", *earlier, *home)
        measure("assess one more day", "run", *home)
        correction = folder / "fuel_prices.csv"
        correction.write_text(f"fuel,date,price\nupstate_gas,{corrected},4.50\n")
        measure("load the correction", "load", correction, *home)
        measure(f"restate {given.days_later} days", "run", *home)


if __name__ == "__main__":
    main()
