"""After any sequence of changes, restating what is stale equals assessing everything afresh.

BIDTRACE_TRIALS sets how many sequences are tried, and BIDTRACE_FIRST_SEED the first.
"""

import csv
import os
import random
from datetime import date, timedelta
from decimal import Decimal
from pathlib import Path

import pytest

from bidtrace.engine.staleness import due_days
from bidtrace.ingest.loading import Load, load_files
from bidtrace.ingest.retracting import retract
from bidtrace.project.inputs import input_kinds
from bidtrace.store.home import Home
from bidtrace.store.reading import Reader
from bidtrace.store.sql import connect, records
from tests.support.small_market import assess, result_files

FIRST_SEED = int(os.environ.get("BIDTRACE_FIRST_SEED", "0"))
SEEDS = range(FIRST_SEED, FIRST_SEED + int(os.environ.get("BIDTRACE_TRIALS", "2")))
FIGURES = {
    "bids": "min_gen_cost",
    "schedules": "scheduled_mw",
    "lbmps": "lbmp",
    "loads": "load_mw",
    "fuel_prices": "price",
    "fuel_costs": "price",
    "fuel_submissions": "price",
    "constraints": "shadow_price",
    "impact_studies": "lbmp_reference",
    "ancillary_prices": "price",
    "cost_data": "heat_rate",
    "generators": "capability_mw",
    "commitment_data": "min_run_hours",
    "penalty_history": "amount",
    "area_thresholds": "threshold",
    "tccs": "mw",
}
PARAMETERS = {
    "history_days": (2, 5),
    "energy_increase_usd": (5, 50),
    "fuel_penalty_edition": ("split", "unified"),
    "fuel_penalty_minimum_usd": (0, 100_000),
    "fuel_price_carry_days": (0, 3),
    "block_mw": (25, 50),
}


class Changes:
    def __init__(self, home: Home, folder: Path, seed: int) -> None:
        self.home, self.folder, self.random = home, folder, random.Random(seed)
        self.written: list[Path] = []
        self.late: list[tuple[str, list[dict]]] = []

    def any_one(self) -> None:
        kinds = [self.correct, self.withdraw, self.send_late, self.override, self.decide]
        self.random.choices([*kinds, self.retract, self.add_day], (6, 3, 3, 2, 2, 2, 1))[0]()

    def correct(self) -> None:
        kind, rows = self._some_rows()
        factor, figure = Decimal(self.random.choice(["0", "0.5", "1.3", "4"])), FIGURES[kind]
        self._load(kind, [row | {figure: (row[figure] or 1) * factor} for row in rows])

    def withdraw(self) -> None:
        kind, rows = self._some_rows()
        self._load(kind, [row | {"withdrawn": True} for row in rows])
        self.late.append((kind, rows))

    def send_late(self) -> None:
        """Rows are missing when their days are assessed, and come afterwards."""
        if not self.late:
            self.withdraw()
            assess(self.home)
        self._load(*self.late.pop())

    def override(self) -> None:
        name = self.random.choice(list(PARAMETERS))
        value = self.random.choice(PARAMETERS[name])
        self._load("parameters", [{"name": name, "valid_from": self._day(), "value": value}])

    def decide(self) -> None:
        row = {"determination_id": "d", "decided_by": "x", "decided_on": self._day(), "reason": "x"}
        penalties = sorted(penalty["penalty_id"] for penalty in self._rows("penalties"))
        if penalties and self.random.random() < 0.5:
            row |= {"action": "waive_penalty", "penalty_id": self.random.choice(penalties)}
        else:
            action = self.random.choice(["exclude_bids", "justify_bids", "suspend_submissions"])
            generator = f"G00{self.random.randint(1, 4)}"
            row |= {"action": action, "generator_id": generator, "from_day": self._day()}
        self._load("determinations", [row])

    def retract(self) -> None:
        held = [file for file in self.home.ledger.read().files if file.retracted_in is None]
        retract(self.home, [self.random.choice(held[-4:]).sha256])

    def add_day(self) -> None:
        assess(self.home, [self.home.ledger.read().assessed_days()[0] - timedelta(days=1)])

    def _day(self) -> date:
        return date(2024, 3, self.random.randint(5, 15))

    def _rows(self, table: str) -> list[dict]:
        with connect() as connection:
            reader = Reader(self.home, self.home.ledger.read())
            return records(connection.sql(reader.in_force(table)).order("all"))

    def _some_rows(self) -> tuple[str, list[dict]]:
        kind = self.random.choice(list(FIGURES))
        rows = self._rows(kind)
        if not rows:
            return self._some_rows()
        day = self.random.choice(rows).get("market_day")
        rows = [row for row in rows if row.get("market_day") == day]
        chosen = self.random.sample(rows, self.random.choice([1, len(rows) // 2 + 1, len(rows)]))
        return kind, [{name: row[name] for name in input_kinds()[kind].names} for row in chosen]

    def _load(self, kind: str, rows: list[dict]) -> None:
        self.written.append(self.folder / f"{kind}_{len(self.written)}.csv")
        with self.written[-1].open("w", newline="") as stream:
            writer = csv.DictWriter(stream, rows[0])
            writer.writeheader()
            writer.writerows(rows)
        load_files(self.home, self.written[-1:])


def rebuilt(home: Home, folder: Path) -> Home:
    """A new home from the archived files in force, loaded at once and assessed at once."""
    revision, fresh = home.ledger.read(), Home.open_or_create(folder / "rebuilt")
    paths = []
    for file in revision.files:
        if file.retracted_in is None:
            paths.append(folder / file.name)
            paths[-1].write_bytes(home.archive.path(file.archived).read_bytes())
    load_files(fresh, paths)
    assess(fresh, revision.assessed_days())
    return fresh


@pytest.fixture(autouse=True)
def _without_suites(assessed, monkeypatch):
    monkeypatch.setattr(Load, "check_all", lambda _: None)


def differing(home: Home, other: Home) -> list[tuple[str, str]]:
    own, theirs = (result_files(h.ledger.read()) for h in (home, other))
    return sorted(key for key in own.keys() | theirs.keys() if own.get(key) != theirs.get(key))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_backfill_equals_a_rebuild(home, tmp_path, seed):
    changes = Changes(home, tmp_path, seed)
    for _ in range(changes.random.randint(1, 4)):
        changes.any_one()
        if changes.random.random() < 0.1:
            assess(home)
    assess(home)

    assert due_days(home, home.ledger.read()).days == []
    assert differing(home, rebuilt(home, tmp_path)) == []


def test_the_demos_restatement_by_dagster_and_dbt_equals_a_rebuild(example, tmp_path):
    assert result_files(example.home.ledger.read(2)) != result_files(example.home.ledger.read(4))
    assert differing(example.home, rebuilt(example.home, tmp_path)) == []
