"""How a run's time and memory grow with ten times the generators, and ten times the days.

Every day that is assessed has its full 90 days of history.

python -m benchmarks.scaling [--generators 70] [--days 16]
"""

import argparse
import tempfile
from pathlib import Path

from benchmarks.measuring import measure
from bidtrace.simulate.market import simulate

HISTORY_DAYS = 90


def run(generators: int, days: int) -> float:
    with tempfile.TemporaryDirectory() as name:
        inputs, home = Path(name) / "inputs", ("--home", Path(name) / "home")
        first = simulate(inputs, generators, HISTORY_DAYS + days, seed=1).days[-days]
        measure("load", "load", inputs, *home)
        return measure(f"{generators} generators, {days} days", "run", "--from", first, *home)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--generators", type=int, default=70)
    parser.add_argument("--days", type=int, default=16)
    given = parser.parse_args()
    generators, days = given.generators, given.days
    base = run(generators, days)
    print(f"ten times the generators: {run(10 * generators, days) / base:.1f} times the time")
    print(f"ten times the days: {run(generators, 10 * days) / base:.1f} times the time")


if __name__ == "__main__":
    main()
