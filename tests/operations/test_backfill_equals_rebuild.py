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

from bidtrace.engine import assessment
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
    "agreed_levels": "value",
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
        kinds += [self.learn_late, self.rule_on_a_penalty, self.retract, self.add_day]
        self.random.choices(kinds, (6, 2, 2, 2, 3, 5, 3, 2, 1))[0]()

    def learn_late(self) -> None:
        """A row that feeds levels is first known on some day, and may then be corrected."""
        day, generator = self._day(), {"generator_id": self._generator()}
        known, price = self._day(), self.random.choice([2, 5, 9])
        fuel = {"fuel": self.random.choice(["city_gas", "upstate_gas"])}
        agreed = generator | {"agreed_on": known}
        sent = {"market": "DA", "hour": f"{day}T17:00", "submitted_at": f"{day}T01:00"}
        level = {"component": "incremental", "method": "cost_based"}
        blend = {"blend": "own", "fuel": "oil", "valid_from": day}
        kind, row, figure = self.random.choice(
            [
                ("fuel_prices", fuel | {"date": day, "published_at": f"{known}T12:00"}, "price"),
                ("fuel_blends", blend | {"published_at": f"{known}T12:00"}, "share"),
                ("fuel_submissions", generator | fuel | sent, "price"),
                ("cost_data", agreed, "heat_rate"),
                ("agreed_levels", agreed | level, "value"),
            ]
        )
        self.load(kind, [row | {figure: 1 if kind == "fuel_blends" else price}])
        if kind == "fuel_blends":
            [owned] = [r for r in self.rows("generators") if generator.items() <= r.items()]
            names = input_kinds()["generators"].names
            self.load("generators", [{name: owned[name] for name in names} | {"fuel": "own"}])
            self.load(kind, [row | {"share": 0.5}, row | fuel | {"share": 0.5}])
        elif kind == "fuel_submissions":
            self.determine(action="accept_late_submission", from_day=day, **generator)
        elif self.random.random() < 0.5:
            self.load(kind, [row | {figure: price + 3}])

    def rule_on_a_penalty(self) -> None:
        if penalties := sorted(penalty["penalty_id"] for penalty in self.rows("penalties")):
            rulings = [
                {"action": "impose_penalty"},
                {"action": "impose_penalty", "value": 7000},
                {"action": "dispute_penalty"},
                {"action": "record_payment", "value": 6000},
                {"action": "refund_penalty", "value": 1000, "annual_rate": 0.05},
                {"action": "waive_penalty"},
            ]
            penalty = self.random.choice(penalties)
            for ruling in self.random.sample(rulings, 2):
                self.determine(penalty_id=penalty, decided_on=date(2024, 4, 1), **ruling)

    def correct(self) -> None:
        kind, rows = self._some_rows()
        factor, figure = Decimal(self.random.choice(["0", "0.5", "1.3", "4"])), FIGURES[kind]
        self.load(kind, [row | {figure: (row[figure] or 1) * factor} for row in rows])

    def withdraw(self) -> None:
        kind, rows = self._some_rows()
        self.load(kind, [row | {"withdrawn": True} for row in rows])
        self.late.append((kind, rows))

    def send_late(self) -> None:
        """Rows are missing when their days are assessed, and come afterwards."""
        if not self.late:
            self.withdraw()
            assess(self.home)
        self.load(*self.late.pop())

    def override(self) -> None:
        name = self.random.choice(list(PARAMETERS))
        value = self.random.choice(PARAMETERS[name])
        self.load("parameters", [{"name": name, "valid_from": self._day(), "value": value}])

    def decide(self) -> None:
        """The same ID may come again, which makes a later version."""
        actions = ["exclude_bids", "exclude_lbmps", "justify_bids", "suspend_submissions"]
        action = self.random.choice([*actions, "impose_default_bid", "reject_submission"])
        scope = {"generator_id": self._generator(), "from_day": self._day()}
        self.determine(determination_id=self.random.choice("ab"), action=action, **scope)

    def determine(self, **fields) -> None:
        row = {"determination_id": f"d{len(self.written)}", "decided_on": self._day()}
        self.load("determinations", [row | {"decided_by": "x", "reason": "x"} | fields])

    def _generator(self) -> str:
        return f"G00{self.random.randint(1, 4)}"

    def retract(self) -> None:
        held = [file for file in self.home.ledger.read().files if file.retracted_in is None]
        held = [file for file in held if file.kinds != ["imposed_amounts"]]
        retract(self.home, [self.random.choice(held[-4:]).sha256])

    def add_day(self) -> None:
        assess(self.home, [self.home.ledger.read().assessed_days()[0] - timedelta(days=1)])

    def _day(self) -> date:
        return date(2024, 3, self.random.randint(5, 15))

    def rows(self, table: str) -> list[dict]:
        with connect() as connection:
            reader = Reader(self.home, self.home.ledger.read())
            return records(connection.sql(reader.in_force(table)).order("all"))

    def _some_rows(self) -> tuple[str, list[dict]]:
        kind = self.random.choice(list(FIGURES))
        rows = self.rows(kind)
        if not rows:
            return self._some_rows()
        day = self.random.choice(rows).get("market_day")
        rows = [row for row in rows if row.get("market_day") == day]
        chosen = self.random.sample(rows, self.random.choice([1, len(rows) // 2 + 1, len(rows)]))
        return kind, [{name: row[name] for name in input_kinds()[kind].names} for row in chosen]

    def load(self, kind: str, rows: list[dict]) -> None:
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
def _without_suites_or_evidence(assessed, monkeypatch):
    monkeypatch.setattr(assessment, "commit_days", lambda *_: None)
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


@pytest.mark.parametrize("seed", SEEDS[: max(len(SEEDS) // 2, 1)])
def test_no_load_or_run_changes_an_imposed_amount(home, tmp_path, seed):
    def amounts():
        return {row["penalty_id"]: row["amount"] for row in changes.rows("penalties")}

    changes = Changes(home, tmp_path, seed)
    published = amounts()
    for penalty in published:
        changes.determine(action="impose_penalty", penalty_id=penalty)
    # Whatever else the seed does, the ground of the physical withholding penalty moves.
    prices = [row for row in changes.rows("lbmps") if row["market_day"] == date(2024, 3, 13)]
    names = input_kinds()["lbmps"].names
    changes.load("lbmps", [{name: row[name] for name in names} | {"lbmp": 7} for row in prices])
    for _ in range(2):
        kinds = [changes.correct, changes.withdraw, changes.learn_late, changes.override]
        changes.random.choice(kinds)()
    assess(home)

    assert published.items() <= amounts().items()
    assert any(row["amount"] != row["calculated_amount"] for row in changes.rows("penalties"))


def test_the_demos_restatement_by_dagster_and_dbt_equals_a_rebuild(example, tmp_path):
    assert result_files(example.home.ledger.read(2)) != result_files(example.home.ledger.read(4))
    assert differing(example.home, rebuilt(example.home, tmp_path)) == []
