"""How a run's time and memory grow with ten times the generators, and ten times the days.

Every day that is assessed has its full 90 days of history.
"""

import tempfile
from pathlib import Path

from benchmarks.measuring import measure
from bidtrace.simulate.market import simulate

GENERATORS, DAYS, HISTORY_DAYS = 70, 16, 90


def run(generators: int, days: int) -> float:
    with tempfile.TemporaryDirectory() as name:
        inputs, home = Path(name) / "inputs", ("--home", Path(name) / "home")
        first = simulate(inputs, generators, HISTORY_DAYS + days, seed=1).days[-days]
        measure("load", "load", inputs, *home)
        return measure(f"{generators} generators, {days} days", "run", "--from", first, *home)


def main() -> None:
    base = run(GENERATORS, DAYS)
    print(f"ten times the generators: {run(10 * GENERATORS, DAYS) / base:.1f} times the time")
    print(f"ten times the days: {run(GENERATORS, 10 * DAYS) / base:.1f} times the time")


if __name__ == "__main__":
    main()
