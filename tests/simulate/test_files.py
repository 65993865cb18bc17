import csv
from collections import Counter
from pathlib import Path

import numpy as np
import pytest
from click.testing import CliRunner

from bidtrace.cli import main
from bidtrace.simulate.market import simulate
from bidtrace.simulate.merit_order import SHORTAGE_PRICE, Demand, clear


def contents(folder, **arguments):
    return {path.name: path.read_bytes() for path in simulate(folder, **arguments).files}


def rows(folder: Path, kind: str):
    for path in sorted(folder.glob(f"{kind}_2*.csv")):
        yield from csv.DictReader(path.read_text().splitlines())


def test_a_seed_gives_the_same_bytes_and_another_seed_does_not(tmp_path):
    first = contents(tmp_path / "a", generators=5, days=8, seed=3)
    assert contents(tmp_path / "b", generators=5, days=8, seed=3) == first
    other = contents(tmp_path / "c", generators=5, days=8, seed=4)
    assert other["bids_2024-03.csv"] != first["bids_2024-03.csv"]


def test_the_day_that_the_clocks_go_forward_has_23_hours(tmp_path):
    simulate(tmp_path, generators=3, days=7, seed=1)
    hours = Counter(row["hour"][:10] for row in rows(tmp_path, "imports"))
    assert (hours["2024-03-09"], hours["2024-03-10"], hours["2024-03-11"]) == (24, 23, 24)


def test_both_hours_from_one_are_scheduled_when_the_clocks_go_back(tmp_path):
    made = simulate(tmp_path, generators=30, days=132, seed=1)
    day = [row for row in rows(tmp_path, "schedules") if row["hour"] < "2023-11-06"]
    first, second = (
        {(row["generator_id"], row["market"]) for row in day if row["hour"].endswith(hour)}
        for hour in ("T01:00:00-04:00", "T01:00:00-05:00")
    )
    assert len({row["hour"] for row in day}) == 25
    assert first == second
    assert (made.specialists["pump"], "RT") in second


def test_output_and_imports_meet_load_in_every_hour_without_a_shortage(tmp_path):
    simulate(tmp_path, generators=30, days=10, seed=2)
    surplus = Counter()
    for row in rows(tmp_path, "schedules"):
        surplus[row["hour"]] += float(row["actual_mw"] or 0)
    for row in rows(tmp_path, "imports"):
        surplus[row["hour"]] += float(row["net_import_mw"])
    for row in rows(tmp_path, "loads"):
        surplus[row["hour"]] -= float(row["load_mw"])
    short = {row["hour"] for row in rows(tmp_path, "lbmps") if float(row["lbmp"]) == SHORTAGE_PRICE}
    balances = [mw for hour, mw in surplus.items() if hour not in short]
    assert len(balances) > 200
    # A marginal generator on each side of the interface may be lifted to its minimum.
    assert min(balances) > -1
    assert max(balances) < 200


@pytest.mark.parametrize(
    ("limit", "schedule", "prices"),
    [(100, [130, 0], (20, 20)), (30, [80, 50], (20, 50)), (0, [50, 60], (20, SHORTAGE_PRICE))],
)
def test_the_city_pays_more_once_its_interface_binds(limit, schedule, prices):
    price, mw = np.array([[[20.0, 20], [50, 50]]]), np.array([[[10.0, 190], [10, 50]]])
    demand = Demand(np.array([50.0]), np.array([80.0]), np.array([float(limit)]))
    outcome = clear(price, mw, np.array([False, True]), demand)
    assert outcome.schedule[0].tolist() == schedule
    assert (outcome.upstate_price[0], outcome.city_price[0]) == prices


def test_the_smallest_market_plants_withholding_and_a_repeated_misreport(tmp_path):
    made = simulate(tmp_path, generators=3, days=10, seed=1)
    assert [plant.name for plant in made.plants] == ["automated_mitigation", "fuel", "fuel"]
    assert made.honest_generators == ["G001"]


def test_a_folder_with_csv_files_is_refused_and_left_alone(tmp_path):
    (tmp_path / "generators.csv").write_text("mine")
    result = CliRunner().invoke(main, ["simulate", str(tmp_path)])
    assert result.exit_code == 2
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]
