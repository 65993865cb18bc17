import json
from datetime import date
from decimal import Decimal
from functools import partial

import openpyxl
import pytest

from bidtrace.engine import by_generator, chunk
from bidtrace.errors import RefusedError
from bidtrace.ingest.loading import load_files
from bidtrace.ingest.retracting import retract
from tests.support.commands import bidtrace, exported, written
from tests.support.small_market import assess, copy_of, result_files

FIRST, REPEAT = (f"fuel-DA-2024-03-{day}-P003" for day in (12, 15))


def penalties(home, *options) -> dict[str, Decimal]:
    return {
        row["penalty_id"]: Decimal(row["amount"]) for row in exported(home, "penalties", *options)
    }


def diff(home, *arguments) -> dict:
    return json.loads(bidtrace(home, *arguments, "--json").stdout)


@pytest.fixture(scope="module")
def restated(assessed, tmp_path_factory):
    """Revision 3 shows that the first fuel submission was accurate, and 4 restates."""
    folder = tmp_path_factory.mktemp("restated")
    home = copy_of(assessed, folder / "home")
    sent = exported(home, "fuel_submissions")[0]
    honest = f"generator_id,date,fuel,price\nG003,2024-03-12,{sent['fuel']},{sent['price']}\n"
    load_files(home, [written(folder, "invoice.csv", honest)])
    plan = bidtrace(home, "run", "--dry-run").stdout
    return home, plan, assess(home)


def test_a_dry_run_names_the_days_and_the_cause_and_work_stops_where_nothing_differs(restated):
    _, plan, assessment = restated
    for told in ("2024-03-12 to 2024-03-15", "fuel_costs", "invoice.csv", "reference_levels"):
        assert told in plan
    days = {stage: [day.day for day in days] for stage, days in assessment.computed.items()}
    assert days["conduct"] == [12, 13, 14, 15]
    assert days["settlement"] == [12]
    assert 15 in days["penalties"]


def test_a_diff_shows_the_dollars_the_penalties_and_the_line(restated, tmp_path):
    home = restated[0]
    before, after = penalties(home, "--revision", 2), penalties(home)

    for old in (2, 3):
        changes = diff(home, "diff", old, 4)
        assert [(p["penalty_id"], p["change"]) for p in changes["penalties"]] == [
            (FIRST, "vanished"),
            (REPEAT, "changed"),
        ]
        [party] = changes["parties"]
        assert (party["party_id"], Decimal(party["net"])) == (
            "P003",
            before[FIRST] + before[REPEAT] - after[REPEAT],
        )
        assert [(c["source"]["file"], c["source"]["line"]) for c in changes["causes"]] == [
            ("invoice.csv", 2)
        ]
    assert (
        "invoice.csv, line 2: fuel_costs G003 2024-03-12 city_gas corrected"
        in bidtrace(home, "diff", 2, 4).stdout
    )
    assert "No result differs" in bidtrace(home, "diff", 2, 3).stdout
    assert diff(home, "diff", 4, 2)["penalties"][0]["change"] == "appeared"
    bidtrace(home, "diff", 2, 4, "--output", tmp_path / "diff.xlsx")
    assert openpyxl.load_workbook(tmp_path / "diff.xlsx")["penalties"]["A2"].value == FIRST
    assert "no revision 9" in bidtrace(home, "diff", 2, 9, exit_code=2).stderr


def test_an_old_revision_exports_and_explains_as_it_did(assessed, restated):
    for arguments in (
        ("export", "penalties"),
        ("export", "fuel_costs"),
        ("explain", FIRST, "--json", "--depth", 2),
    ):
        assert (
            bidtrace(restated[0], *arguments, "--revision", 2).stdout
            == bidtrace(assessed, *arguments).stdout
        )


def test_a_penalty_that_vanished_can_still_be_decided_on(restated, tmp_path):
    text = "determination_id,action,decided_by,decided_on,reason,penalty_id\n"
    text += f"d,waive_penalty,x,2024-04-01,r,{FIRST}"
    assert (
        "No faults"
        in bidtrace(restated[0], "load", "--check", written(tmp_path, "d.csv", text)).stdout
    )


def test_a_recorded_amount_is_retracted_with_its_determination_and_never_alone(home, tmp_path):
    text = (
        "determination_id,action,decided_by,decided_on,reason,penalty_id\n"
        f"D,impose_penalty,ISO,2024-04-01,Upheld,{FIRST}\n"
    )
    load_files(home, [written(tmp_path, "imposed.csv", text)])
    [recorded] = exported(home, "imposed_amounts")
    assert Decimal(recorded["amount"]) == penalties(home)[FIRST]

    with pytest.raises(RefusedError, match="records what 'D' imposed"):
        retract(home, [recorded["source_file"]])
    retract(home, ["imposed.csv"])
    assert exported(home, "imposed_amounts") == []


def test_an_interrupted_run_resumes_and_a_retraction_restores_every_row(
    assessed, restated, tmp_path, monkeypatch
):
    home, done = copy_of(restated[0], tmp_path / "moved"), []
    retract(home, ["invoice.csv"])

    def once_interrupted(compute, home, catalog, stage, sources, **reach):
        done.append(stage.name)
        assert len(exported(home, "penalties")) == len(penalties(restated[0]))
        if done.count("settlement") == 1 and stage.name == "settlement":
            raise KeyboardInterrupt
        return compute(home, catalog, stage, sources, **reach)

    for module in (chunk, by_generator):
        monkeypatch.setattr(module, "compute", partial(once_interrupted, module.compute))
    with pytest.raises(KeyboardInterrupt):
        assess(home)
    assess(home)

    assert done.count("conduct") == 1
    assert result_files(home.ledger.read()) == result_files(assessed.ledger.read())


def test_a_day_says_what_it_lacks_and_is_stale_when_that_comes(home, tmp_path):
    def status() -> dict:
        return json.loads(bidtrace(home, "status", "--json").stdout)

    def days_lacking_costs() -> list[str]:
        return next(row["days"] for row in status()["lacking"] if row["lacks"] == "fuel_costs")

    assert "2024-03-14" in days_lacking_costs()
    late = "generator_id,date,fuel,price\nG001,2024-03-14,oil,20\n"
    load_files(home, [written(tmp_path, "late.csv", late)])
    assert status()["stale_days"] == ["2024-03-14", "2024-03-15"]
    assess(home)
    assert "2024-03-14" not in days_lacking_costs()


def test_what_if_gives_what_loading_would_and_publishes_nothing(home, tmp_path):
    files = set(home.root.rglob("*"))
    loose = ("energy_increase_usd=5000", "energy_increase_ratio=500", "fuel_penalty_minimum_usd=1")
    options = [word for pair in loose for word in ("--set", pair)]
    supposed = diff(home, "what-if", *options, "--fuel-price", "city_gas=60", "--to", "2024-03-11")
    assert set(home.root.rglob("*")) == files

    rows = "".join(f"{pair.replace('=', ',')},2024-03-11\n" for pair in loose)
    texts = (
        "name,value,valid_from\n" + rows,
        "fuel,date,price,withdrawn\ncity_gas,2024-03-11,,yes",
        "fuel,date,price\ncity_gas,2024-03-11,60",
    )
    load_files(home, [written(tmp_path, f"{n}.csv", text) for n, text in enumerate(texts)])
    assess(home, [date(2024, 3, 11)])

    real = diff(home, "diff", 2, 4)
    assert {bid["change"] for bid in supposed["bids"]} == {"restored"}
    for part in ("bids", "parties", "failed_flags", "tables"):
        assert supposed[part] == real[part]


@pytest.mark.parametrize(
    ("options", "refusal"),
    [
        ((), "Say what to suppose"),
        (("--set", "block_mw=0"), "must be from 1"),
        (("--fuel-price", "coal=3"), "no index for 'coal'"),
        (("--set", "block_mw=5", "--to", "2020-01-01"), "No assessed day"),
    ],
)
def test_what_if_refuses(assessed, options, refusal):
    assert refusal in bidtrace(assessed, "what-if", *options, exit_code=2).stderr


@pytest.mark.parametrize(("old", "new", "change"), [(1, 2, "appeared"), (2, 1, "vanished")])
def test_a_revision_with_no_results_can_be_compared(assessed, old, new, change):
    found = json.loads(bidtrace(assessed, "diff", old, new, "--json").stdout)
    assert {row["penalty_id"]: row["change"] for row in found["penalties"]} == {
        row["penalty_id"]: change for row in exported(assessed, "penalties")
    }
