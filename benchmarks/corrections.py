"""One-row corrections of a simulated market, each timed from its load to its restatement."""

import csv
from datetime import date, timedelta
from decimal import Decimal
from pathlib import Path

from benchmarks.measuring import measure, measure_run


def correct_a_gas_index(inputs: Path, home: Path, day: date) -> None:
    _restate("a gas index", home, "fuel_prices", {"fuel": "upstate_gas", "date": day, "price": 4.5})


def correct_a_heat_rate(inputs: Path, home: Path, day: date) -> None:
    costs = _first_row(inputs, "cost_data")
    changed = {"agreed_on": day, "heat_rate": Decimal(costs["heat_rate"]) * Decimal("1.05")}
    _restate("one generator's heat rate", home, "cost_data", costs | changed)


def correct_a_submission(inputs: Path, home: Path, day: date) -> None:
    sent = _first_row(inputs, "fuel_submissions")
    moved = {"market": "DA", "hour": f"{day}T16:00", "submitted_at": f"{day - timedelta(1)}T04:30"}
    _restate("one generator's fuel submission", home, "fuel_submissions", sent | moved)


CORRECTIONS = {
    "index": correct_a_gas_index,
    "submission": correct_a_submission,
    "heat-rate": correct_a_heat_rate,
}


def _first_row(inputs: Path, kind: str) -> dict[str, str]:
    with (inputs / f"{kind}.csv").open(encoding="utf-8", newline="") as stream:
        return next(csv.DictReader(stream))


def _restate(what: str, home: Path, kind: str, row: dict[str, object]) -> None:
    correction = home.with_name(f"{kind}_corrected.csv")
    correction.write_text(f"{','.join(row)}\n{','.join(map(str, row.values()))}\n")
    measure(f"load {what}", "load", correction, "--home", home)
    measure_run(f"restate {what}", home)
