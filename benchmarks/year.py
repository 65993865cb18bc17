"""A simulated year of both markets, and the restatement after each of three corrections in it.

python -m benchmarks.year [--generators 700] [--days 365] [--correct index submission heat-rate]
"""

import argparse
import tempfile
from pathlib import Path

from benchmarks.corrections import CORRECTIONS
from benchmarks.measuring import measure, measure_run
from bidtrace.simulate.market import simulate


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--generators", type=int, default=700)
    parser.add_argument("--days", type=int, default=365)
    parser.add_argument("--correct", nargs="*", choices=CORRECTIONS, default=list(CORRECTIONS))
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        inputs, home = Path(name) / "inputs", Path(name) / "home"
        days = simulate(inputs, given.generators, given.days, seed=1).days
        measure("load", "load", inputs, "--home", home)
        measure_run(f"assess {len(days)} days of {given.generators} generators", home)
        stored = sum(path.stat().st_size for path in home.rglob("*") if path.is_file())
        print(f"the home holds {stored / 1e9:.1f} GB")
        for correction in given.correct:
            CORRECTIONS[correction](inputs, home, days[len(days) // 2])


if __name__ == "__main__":
    main()
