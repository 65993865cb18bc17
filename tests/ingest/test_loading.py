import json
import zipfile
from pathlib import Path

import openpyxl
import pytest

from bidtrace.defs.instance import instance_of
from bidtrace.defs.keys import INPUT_LEDGER, input_key
from bidtrace.errors import RefusedError
from bidtrace.ingest.loading import load_files
from bidtrace.ingest.templates import inputs_page
from bidtrace.project.inputs import input_kinds
from bidtrace.store.home import Home
from tests.support.commands import bidtrace, exported, written
from tests.support.parsing import parse, parse_path

COSTS = "generator_id,date,fuel,price\n"
BID = "generator_id,market,hour,upper_limit_mw,mw_1,price_1,mw_2,price_2\nG,DA,2024-03-01T14:00,90,"
DECISION = "determination_id,decided_by,decided_on,reason,action,"


def stored(home) -> set[Path]:
    return {
        p
        for name in ("archive", "tables", "pages", "ledger")
        for p in (home.root / name).rglob("*")
    }


def test_a_load_is_a_dagster_run_whose_failed_check_blocks_all_of_it(home, tmp_path):
    good = written(tmp_path, "parties.csv", "party_id\nP\n")
    bad = written(tmp_path, "bids.csv", BID + "50,30,90,29.99\n")

    refusal = bidtrace(home, "load", good, bad, exit_code=2).stderr

    assert "bids.csv, line 2, column price_2: A bid's price must not fall" in refusal
    assert stored(home) == set()
    with instance_of(home) as instance:
        assert instance.get_latest_materialization_event(INPUT_LEDGER) is None
    assert "Revision 1" in bidtrace(home, "load", good).stdout
    with instance_of(home) as instance:
        assert instance.get_latest_materialization_event(input_key("parties"))
        assert instance.get_latest_materialization_event(INPUT_LEDGER)


def test_the_same_file_twice_changes_nothing_even_after_its_correction(home, tmp_path):
    first = written(tmp_path, "a.csv", COSTS + "G,2024-03-01,gas,3\n")
    load_files(home, [first, written(tmp_path, "b.csv", COSTS + "G,2024-03-01,gas,4\n")])
    before = stored(home)

    assert "stays at revision 1" in bidtrace(home, "load", first).stdout
    assert stored(home) == before
    assert [row["price"] for row in exported(home, "fuel_costs")] == ["4.00"]


def test_corrections_withdrawals_and_retractions_are_all_kept(home, tmp_path):
    def in_force(*options):
        return [
            (r["price"], r["source_file"], r["source_line"])
            for r in exported(home, "fuel_costs", *options)
        ]

    load_files(
        home, [written(tmp_path, "a.csv", COSTS + "G,2024-03-01,gas,3\nH,2024-03-01,gas,5\n")]
    )
    load_files(
        home, [written(tmp_path, "b.csv", COSTS + "H,2024-03-01,gas,5\nG,2024-03-01,gas,4\n")]
    )
    assert in_force() == [("4.00", "b.csv", "3"), ("5.00", "a.csv", "3")]
    load_files(
        home,
        [written(tmp_path, "fuel_costs.csv", "generator_id,date,withdrawn\nH,2024-03-01,yes\n")],
    )
    assert in_force() == [("4.00", "b.csv", "3")]

    bidtrace(home, "retract", "b.csv", "fuel_costs.csv", "--reason", "wrong month")

    assert (
        in_force() == in_force("--revision", 1) == [("3.00", "a.csv", "2"), ("5.00", "a.csv", "3")]
    )
    history = exported(home, "fuel_costs", "--history")
    shown = ("generator_id", "withdrawn", "loaded_in", "retracted_in")
    assert [tuple(row[name] for name in shown) for row in history] == [
        ("G", "false", "1", ""), ("G", "false", "2", "4"),
        ("H", "false", "1", ""), ("H", "false", "2", "4"), ("H", "true", "3", "4"),
    ]  # fmt: skip
    assert "wrong month" in bidtrace(home, "log").stdout
    assert "No file in force" in bidtrace(home, "retract", "b.csv", exit_code=2).stderr
    load_files(home, [tmp_path / "b.csv"])
    assert in_force()[0] == ("4.00", "b.csv", "3")


def test_a_name_that_two_files_share_cannot_be_retracted(home, tmp_path):
    for price in (3, 4):
        load_files(home, [written(tmp_path, "a.csv", COSTS + f"G,2024-03-01,gas,{price}\n")])
    assert "Give its hash" in bidtrace(home, "retract", "a.csv", exit_code=2).stderr
    bidtrace(home, "retract", tmp_path / "a.csv")
    assert [row["price"] for row in exported(home, "fuel_costs")] == ["3.00"]


def test_check_reports_faults_of_every_sort_and_writes_nothing(tmp_path):
    folder, home = tmp_path / "in", Home(tmp_path / "no home")
    written(folder, "bids.csv", BID + "50,30,40,31\nG,XX,2024-03-01T15:00,90,,,,\n")
    written(folder, "loads.csv", "zone,hour\n")
    written(folder, "README.md", "About these files")

    told = bidtrace(home, "load", "--check", folder, exit_code=2).stderr

    for expected in (
        "line 2, column mw_2",
        "line 3, column market",
        "column load_mw",
        "README.md: ignored",
    ):
        assert expected in told
    assert not home.root.exists()


def test_no_member_of_a_zip_is_written_under_its_own_name(home, tmp_path):
    with zipfile.ZipFile(tmp_path / "in.zip", "w") as archive:
        archive.writestr("../../../../parties.csv", "party_id\nP\n")
        archive.writestr(f"{tmp_path}/parties_2.csv", "party_id\nQ\n")
    assert load_files(home, [tmp_path / "in.zip"]).rows == {"parties": 2}
    assert list(tmp_path.rglob("parties*")) == []


def test_determinations_take_their_days_from_the_hour_or_the_penalty():
    text = DECISION + (
        "generator_id,hour,penalty_id,from_day\n"
        "a,x,2024-04-01,r,justify_bids,G,2024-03-02T03:00Z,,\n"
        "b,x,2024-04-01,r,waive_penalty,,,fuel-DA-2024-03-05-ACME-2,\n"
        "c,x,2024-04-01,r,suspend_submissions,G,,,2024-03-09\n"
    )
    days = parse("d.csv", text).values("determinations", "from_day", "to_day")
    assert [tuple(day and day.day for day in pair) for pair in days] == [(1, 1), (5, 5), (9, None)]


@pytest.mark.parametrize(
    ("rest", "fault"),
    [
        (
            "from_day\nd,x,2024-04-01,r,forgive,2024-03-01",
            "line 2, column action: 'forgive' is not one",
        ),
        ("from_day\nd,x,2024-04-01,r,justify_bids,2024-03-01", "needs generator_id or party_id"),
        ("party_id\nd,x,2024-04-01,r,justify_bids,G", "line 2, column from_day"),
        (
            "party_id,from_day,to_day\nd,x,2024-04-01,r,suspend_submissions,P,2024-03-01,2024-05-01",
            "line 2, column to_day: a suspension takes no to_day",
        ),
        (
            "from_day,generator_id\nd,x,2024-04-01,r,justify_bids,2024-03-01,H",
            "line 2, column generator_id: there is no generator 'H'",
        ),
        ("from_day,party_id\nd,x,2024-04-01,r,justify_bids,2024-03-01,Q", "there is no party 'Q'"),
        (
            "penalty_id\nd,x,2024-04-01,r,waive_penalty,fuel-DA-2024-03-01-G",
            "line 2, column penalty_id: there is no penalty",
        ),
    ],
)
def test_a_determination_about_nothing_known_is_refused(home, tmp_path, rest, fault):
    generators = written(
        tmp_path, "g.csv", "generator_id,party_id,zone,capability_mw\nG,P,WEST,1\n"
    )
    with pytest.raises(RefusedError, match=fault):
        load_files(home, [generators, written(tmp_path, "determinations.csv", DECISION + rest)])


def test_exports_keep_text_from_becoming_a_formula(home, tmp_path):
    load_files(
        home,
        [
            written(
                tmp_path, "imports.csv", "zone,hour,net_import_mw\n=1+1,2024-11-03T06:00Z,-0.1\n"
            )
        ],
    )
    hour = "2024-11-03T01:00:00-05:00"

    assert (
        f"'=1+1,{hour},-0.10,"
        in bidtrace(home, "export", "imports", "--format", "spreadsheet-csv").stdout
    )
    bidtrace(home, "export", "imports", "--output", tmp_path / "out.xlsx")
    cells = openpyxl.load_workbook(tmp_path / "out.xlsx").active[2]
    assert [(c.value, c.data_type) for c in cells[1:4]] == [("=1+1", "s"), (hour, "s"), (-0.1, "n")]
    [row] = json.loads(
        bidtrace(home, "export", "imports", "--format", "json").stdout, parse_float=str
    )
    assert (row["zone"], row["hour"], row["net_import_mw"], row["withdrawn"]) == (
        "=1+1",
        hour,
        "-0.10",
        False,
    )


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_every_template_loads_as_it_is(home, tmp_path, suffix):
    for kind in input_kinds():
        bidtrace(home, "template", kind, "--output", tmp_path / f"{kind}.{suffix}")
        assert parse_path(tmp_path / f"{kind}.{suffix}").values(kind) == []


def test_the_page_of_inputs_is_current():
    page = (Path(__file__).parents[2] / "docs" / "inputs.md").read_text(encoding="utf-8")
    assert page == inputs_page(), "Run: bidtrace template --markdown > docs/inputs.md"
