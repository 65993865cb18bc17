"""The pipeline finds what the simulator planted, and nothing else."""

from dataclasses import replace
from datetime import timedelta
from decimal import Decimal

import pytest
from click.testing import CliRunner

from bidtrace.cli import main
from bidtrace.ingest.loading import load_files
from bidtrace.simulate.plants import SCHEMES
from bidtrace.store.home import Home

FLAGS = {
    "automated_mitigation": ("mitigated_bids", "procedure = 'automated'"),
    "fuel": ("conduct_flags", "failed and basis = 'fuel_test'"),
    "physical_withholding": ("physical_withholding", "failed"),
    "dispatch": ("dispatch_deviations", "failed"),
    "reliability": ("mitigated_bids", "procedure = 'reliability'"),
    "guarantee": ("mitigated_bids", "procedure = 'guarantee'"),
    "start_up": ("conduct_flags", "failed and component = 'start_up'"),
    "time_parameter": ("conduct_flags", "failed and component = 'min_down_hours'"),
    "reserve": ("conduct_flags", "failed and component = 'spin_10'"),
    "uneconomic_production": ("uneconomic_production", "failed"),
    "transmission": ("transmission_withholding", "failed"),
    "economic_withholding": ("conduct_flags", "failed and component = 'incremental'"),
}
PENALIZED = {
    "fuel", "physical_withholding", "dispatch", "economic_withholding", "parameters",
    "other_information", "virtual", "load_bid",
}  # fmt: skip
TESTS = ("conduct_flags", "physical_withholding", "dispatch_deviations", "uneconomic_production")


def test_every_scheme_is_planted_and_looked_for(example):
    planted = {plant.name for plant in example.simulation.plants}
    assert planted == {scheme.name for scheme in SCHEMES} == FLAGS.keys() | PENALIZED


@pytest.mark.parametrize("name", FLAGS)
def test_a_plant_is_flagged_in_its_hours_and_no_others(example, name):
    plants = [plant for plant in example.simulation.plants if plant.name == name]
    table, test = FLAGS[name]
    whose = f"generator_id = '{plants[0].generator_id}' and market = '{plants[0].market}'"
    if name == "transmission":
        whose = f"party_id = '{plants[0].party_id}'"
    flagged = {row["hour"] for row in example.rows(table, f"{test} and {whose}")}
    assert flagged == {hour for plant in plants for hour in plant.hours}


def test_the_penalties_are_those_that_were_planted(example):
    found = example.rows("penalties")
    assert {(r["kind"], r["party_id"], r["market"], r["market_day"]) for r in found} == {
        (plant.name, plant.party_id, plant.market, plant.day)
        for plant in example.simulation.plants
        if plant.name in PENALIZED
    }
    assert all(row["amount"] > 0 for row in found)
    decided = {row["kind"]: row["status"] for row in found if row["status"] != "proposed"}
    assert decided == {"other_information": "imposed"}


def test_the_imposed_penalty_stands_when_its_price_is_corrected(example):
    before = replace(example, revision=2)
    [was], [now] = (e.rows("penalties", "kind = 'other_information'") for e in (before, example))
    assert now["amount"] == was["amount"]
    # 25 MW in one hour whose LBMP rose by $20.
    assert now["calculated_amount"] == was["amount"] + 500
    assert f"stands; the inputs now give ${now['calculated_amount']:,}" in example.printed


def test_the_corrected_heat_rate_moves_the_corrected_level_alone(example):
    plant, before = example.plant("reliability"), replace(example, revision=2)
    whose = f"generator_id = '{plant.generator_id}' and market_day = '{plant.day}'"
    as_run = f"{whose} and basis = 'as_run'"
    assert example.rows("reference_levels", as_run) == before.rows("reference_levels", as_run)
    [was], [now] = (e.rows("settlements", f"{whose} and market = 'DA'") for e in (before, example))
    assert was["guarantee_mitigated"] < now["guarantee_mitigated"] < now["guarantee_as_offered"]


def test_the_fleet_has_every_kind_of_generator_and_no_honest_one_is_mitigated(example):
    def did(kind, test):
        whose = f"generator_id = '{example.simulation.specialists[kind]}'"
        return bool(example.rows("generator_hours", f"{whose} and {test}"))

    assert did("fixed", "scheduled_mw = min_gen_mw and min_gen_mw = capability_mw")
    assert did("self_fixed", "self_scheduled_mw = capability_mw")
    assert did("self_flexible", "self_scheduled_mw < scheduled_mw and committed_by = 'self'")
    assert did("pump", "is_pump and withdrawn_mw > 0")
    assert did("battery", "not is_pump and withdrawn_mw > 0")
    assert did("dual_fuel", "min_gen_cost > 100 * min_gen_mw")
    assert did("slow", "market = 'RT' and not has_bid")
    assert did("on_outage", "excused_mw = capability_mw")
    assert did("sold", "party_id like '%B'")
    mitigated = {row["generator_id"] for row in example.rows("mitigated_bids")}
    assert mitigated.isdisjoint(example.simulation.honest_generators)


def test_repeats_raise_the_multiplier(example):
    fuel = sorted(example.rows("penalties", "kind = 'fuel'"), key=lambda row: row["market_day"])
    assert [row["multiplier"] for row in fuel] == [1, Decimal("1.5")]
    assert example.rows("penalties", "kind = 'physical_withholding'")[0]["multiplier"] == 2


def test_the_automated_default_bid_has_dollars_at_stake(example):
    plant = example.plant("automated_mitigation")
    whose = (
        f"generator_id = '{plant.generator_id}' and market_day = '{plant.day}' and market = 'DA'"
    )
    (settlement,) = example.rows("settlements", whose)
    assert settlement["guarantee_as_offered"] - settlement["guarantee_mitigated"] > 50_000


def test_the_built_in_model_finds_a_price_impact(example):
    plant = example.plant("economic_withholding")
    found = example.rows("impact_results", "failed and source = 'model' and study = 'conduct'")
    assert {row["hour"] for row in found} >= set(plant.hours)


def test_the_guarantee_mitigation_is_in_consultation(example):
    plant = example.plant("guarantee")
    (case,) = example.rows("consultation_cases", f"party_id = '{plant.party_id}'")
    assert case["request_received_on"] == plant.day + timedelta(days=7)


@pytest.mark.parametrize("table", TESTS)
def test_no_honest_generator_fails_or_escapes_a_test(example, table):
    honest = ", ".join(f"'{name}'" for name in example.simulation.honest_generators)
    outcomes = {row["outcome"] for row in example.rows(table, f"generator_id in ({honest})")}
    assert "passed" in outcomes
    assert outcomes <= {"passed", "exempt"}


def test_the_demo_prints_its_findings_and_says_the_same_again(example, example_copy):
    assert f"bidtrace explain {example.penalty_id('fuel')}" in example.printed
    again = CliRunner().invoke(main, ["demo", "--home", str(example_copy.home.root)])
    assert again.stdout.partition("Try next")[0] == example.printed.partition("Try next")[0]
    assert example_copy.home.ledger.latest_number() == 4


def test_the_demo_refuses_a_home_with_other_data(tmp_path):
    (tmp_path / "parties.csv").write_text("party_id\nREAL\n")
    home = Home.open_or_create(tmp_path / "home")
    load_files(home, [tmp_path / "parties.csv"])
    result = CliRunner().invoke(main, ["demo", "--home", str(home.root)])
    assert (result.exit_code, home.ledger.latest_number()) == (2, 1)
