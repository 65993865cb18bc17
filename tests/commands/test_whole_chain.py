"""A hand-sized market from files to a penalty, its repeat, and a correction."""

import json
import subprocess
import sys

import pytest

from tests.support.commands import Commands

FIRST, SECOND = "2024-03-05", "2024-03-06"
HOURS = [f"{day}T{hour}:00" for day in (FIRST, SECOND) for hour in range(10, 14)]
# The submission lifts the level from $40 to $60. Each day is 800 MWh with the LBMP up $120, and
# a guarantee of 800 × $2.50: $98,000.
FILES = {
    "generators": ["generator_id,party_id,zone,capability_mw,fuel", "G,ACME,Z,200,gas"],
    "cost_data": ["generator_id,agreed_on,heat_rate", "G,2024-01-01,10"],
    "fuel_prices": ["fuel,date,price", f"gas,{FIRST},4", f"gas,{SECOND},4"],
    "fuel_costs": ["generator_id,date,fuel,price", f"G,{FIRST},gas,4", f"G,{SECOND},gas,4"],
    "fuel_submissions": [
        "generator_id,market,hour,submitted_at,fuel,price",
        *(f"G,DA,{hour},2024-03-01T00:00,gas,6" for hour in HOURS),
    ],
    "bids": [
        "generator_id,market,hour,upper_limit_mw,mw_1,price_1",
        *(f"G,DA,{h},200,200,155" for h in HOURS),
    ],
    "schedules": ["generator_id,market,hour,scheduled_mw", *(f"G,DA,{h},200" for h in HOURS)],
    "lbmps": ["location,market,hour,lbmp", *(f"Z,DA,{h},152.50" for h in HOURS)],
    "impact_studies": [
        "study,party_id,market,hour,location,lbmp_as_offered,lbmp_reference",
        *(f"fuel,ACME,DA,{hour},Z,152.50,32.50" for hour in HOURS),
    ],
}
CONTRACT = {
    "reference_levels": """generator_id market basis component from_hour to_hour from_mw to_mw
        value method""",
    "conduct_flags": """generator_id market hour basis component from_mw to_mw bid reference
        threshold failed section""",
    "model_prices": "market hour location run lbmp posted_lbmp",
    "impact_results": """market study test party_id hour location as_offered reference threshold
        failed source section""",
    "mitigated_bids": """generator_id market hour component from_mw to_mw bid default_bid
        procedure section""",
    "settlements": """generator_id market energy_payment guarantee_as_offered guarantee_mitigated
        correction_payment""",
    "penalties": "penalty_id party_id market kind base_amount multiplier amount status section",
}


@pytest.fixture(scope="module")
def story(tmp_path_factory):
    """Revision 2 assesses the second day, 3 the first, 4 restates, and 5 corrects a cost."""
    folder = tmp_path_factory.mktemp("chain")
    (folder / "inputs").mkdir()
    for kind, lines in FILES.items():
        (folder / "inputs" / f"{kind}.csv").write_text("\n".join(lines) + "\n")
    (folder / "fuel_costs_2.csv").write_text(f"generator_id,date,fuel,price\nG,{FIRST},gas,6\n")
    bidtrace = Commands(folder / "home")
    stale = []
    for arguments in (
        ["load", folder / "inputs"],
        ["run", "--from", SECOND, "--to", SECOND],
        ["run", "--from", FIRST, "--to", FIRST],
        ["run"],
        ["load", folder / "fuel_costs_2.csv"],
        ["run"],
    ):
        bidtrace(*arguments)
        stale.append(json.loads(bidtrace("status", "--json").stdout)["stale_days"])
    return bidtrace, stale


def amounts(bidtrace, revision):
    rows = bidtrace.rows("penalties", "--revision", revision)
    return {row["penalty_id"]: row["amount"] for row in rows}


def test_assessing_an_earlier_day_makes_the_later_penalty_a_repeat(story):
    bidtrace, stale = story
    assert stale[:4] == [[], [], [SECOND], []]
    assert amounts(bidtrace, 2) == {f"fuel-DA-{SECOND}-ACME": "98000.00"}
    assert amounts(bidtrace, 4) == {
        f"fuel-DA-{FIRST}-ACME": "98000.00",
        f"fuel-DA-{SECOND}-ACME": "147000.00",
    }


def test_a_corrected_cost_removes_its_penalty_and_the_repeat(story):
    bidtrace, stale = story
    assert FIRST in stale[4]
    assert stale[5] == []
    assert amounts(bidtrace, 6) == {f"fuel-DA-{SECOND}-ACME": "98000.00"}


@pytest.mark.parametrize("table", CONTRACT)
def test_each_result_table_starts_with_the_columns_that_users_script_against(story, table):
    header = story[0]("export", table).stdout.splitlines()[0].split(",")
    expected = ["market_day", *CONTRACT[table].split()]
    assert header[: len(expected)] == expected


def test_times_have_their_offset_and_money_its_cents(story):
    [flag, *_] = story[0].rows("conduct_flags", "--from", SECOND)
    assert (flag["hour"], flag["failed"]) == (f"{SECOND}T10:00:00-05:00", "false")
    assert (flag["bid"], flag["reference"], flag["threshold"]) == ("155.00", "60.00", "160.00")


def test_a_run_with_nothing_due_publishes_nothing(story):
    bidtrace, _ = story
    assert "Nothing to assess" in bidtrace("run").stderr
    assert json.loads(bidtrace("status", "--json").stdout)["revision"] == 6


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["export", "nonsense"], "no table 'nonsense'"),
        (["export", "penalties", "--revision", "99"], "no revision 99"),
        (["run", "--from", SECOND, "--to", FIRST], "is after"),
        (["run", "--from", "March"], "not a day"),
    ],
)
def test_bad_usage_is_refused_with_its_cause(story, arguments, cause):
    assert cause in story[0](*arguments, exit_code=2).stderr


@pytest.mark.parametrize("arguments", [["status"], ["export", "penalties"], ["run", "--dry-run"]])
def test_reading_commands_import_no_slow_library(story, arguments):
    script = (
        "import sys; from bidtrace.cli import main; main(standalone_mode=False);"
        "slow = {'dagster', 'dbt', 'great_expectations', 'pandas'} & sys.modules.keys();"
        "sys.exit(', '.join(slow) or 0)"
    )
    command = [sys.executable, "-c", script, *arguments, "--home", story[0].home]
    done = subprocess.run(command, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
