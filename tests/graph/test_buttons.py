"""Each of Dagster's buttons, pressed on a real webserver and daemon. The tests share one home."""

from datetime import date

import dagster as dg
import pytest

from bidtrace.defs.instance import instance_of
from bidtrace.defs.partitions import range_tags
from tests.support.commands import exported, written
from tests.support.small_market import copy_of
from tests.support.webserver import webserver

BID = "generator_id,market,hour,upper_limit_mw,mw_1,price_1,mw_2,price_2\n"


@pytest.fixture(scope="module")
def home(small_loaded, tmp_path_factory):
    return copy_of(small_loaded, tmp_path_factory.mktemp("buttons") / "home")


@pytest.fixture(scope="module")
def ui(home):
    with webserver(home, home.root.parent / "dagster.log") as server:
        server.stop_automation()
        yield server


@pytest.fixture(autouse=True)
def _green_means_published(home, ui):
    yield
    with instance_of(home) as instance:
        for table in ("generator_hours", "bid_based_levels", "penalties", "audit_ledger"):
            green = instance.get_materialized_partitions(dg.AssetKey(table))
            assert green == home.ledger.read().days.keys()


def on(day):
    return {"dagster/partition": day}


def shown(home, asset, day=None):
    key = dg.AssetKey.from_user_string(asset)
    with instance_of(home) as instance:
        wanted = dg.AssetRecordsFilter(key, asset_partitions=[day] if day else None)
        (record,) = instance.fetch_materializations(wanted, limit=1).records
    return {name: entry.value for name, entry in record.asset_materialization.metadata.items()}


def test_no_dialog_covers_the_graph_on_a_first_visit(ui):
    assert ui.ask("{ shouldShowNux }") is False


def test_one_asset_is_refused_while_the_home_is_held_and_published_when_re_executed(home, ui):
    day = "2024-03-11"
    with home.writing("another writer"):
        failed = ui.materialize(["bid_based_levels"], on(day))
    assert failed["status"] == "FAILURE"
    assert "is held by another writer" in failed["log"]
    assert day not in home.ledger.read().days

    assert ui.re_execute(failed["id"])["status"] == "SUCCESS"
    rows = exported(home, "bid_based_levels", "--from", day, "--to", day)
    metadata = shown(home, "bid_based_levels", day)
    assert metadata["dagster/partition_row_count"] == len(rows) > 0
    assert metadata["revision"] == home.ledger.latest_number()


def test_everything_in_one_run_loads_and_assesses_without_waiting_on_itself(home, ui, tmp_path):
    parties = written(tmp_path, "parties.csv", "party_id\nNEWCOMER\n")
    config = {"resources": {"load": {"config": {"paths": [str(parties)]}}}}
    days = ("2024-03-12", "2024-03-13")
    tags = range_tags(*map(date.fromisoformat, days))

    run = ui.materialize(ui.assets(), tags, config)

    assert run["status"] == "SUCCESS", run["log"]
    assert "NEWCOMER" in [row["party_id"] for row in exported(home, "parties")]
    assert shown(home, "inputs/parties")["rows_read"] == 1
    totals = []
    for day in days:
        rows = exported(home, "penalties", "--from", day, "--to", day)
        metadata = shown(home, "penalties", day)
        totals.append(sum(float(row["amount"]) for row in rows))
        assert metadata["amount_usd"] == pytest.approx(totals[-1])
        assert metadata["dagster/partition_row_count"] == len(rows)
        assert metadata["audit_ui"].endswith(f"/tables/penalties?from={day}&to={day}")
        assert "dbt's tests passed" in metadata["checks"]
    assert totals[0] != totals[1]


def test_a_backfill_of_everything_publishes_its_range_in_one_revision(home, ui):
    days = ["2024-03-14", "2024-03-15"]
    before = home.ledger.read()
    assert ui.backfill(ui.assets(), days) == "COMPLETED_SUCCESS"
    assert home.ledger.read().days.keys() == {*before.days, *days}
    assert home.ledger.latest_number() == before.number + 1


def test_an_asset_with_its_upstream_on_a_day_that_is_up_to_date_makes_no_revision(home, ui):
    before = home.ledger.latest_number()
    assets = ["inputs/bids", "generator_hours", "bid_based_levels"]
    assert ui.materialize(assets, on("2024-03-14"))["status"] == "SUCCESS"
    assert shown(home, "bid_based_levels", "2024-03-14")["revision"] == before
    assert home.ledger.latest_number() == before


def test_a_day_with_nothing_loaded_is_refused_with_the_reason(home, ui):
    run = ui.materialize(["penalties"], on("2024-06-01"))
    assert run["status"] == "FAILURE"
    assert "Nothing is loaded for 2024-06-01" in run["log"]


def test_a_file_that_fails_its_suite_turns_no_input_green(home, ui, tmp_path):
    falling = written(tmp_path, "bids.csv", BID + "G001,DA,2024-03-11T14:00,90,50,30,90,29\n")
    before = home.ledger.latest_number()

    config = {"resources": {"load": {"config": {"paths": [str(falling)]}}}}
    run = ui.materialize(["inputs/bids"], {}, config)

    assert run["status"] == "FAILURE"
    assert "price must not fall" in run["log"]
    assert home.ledger.latest_number() == before
    with instance_of(home) as instance:
        assert not instance.all_logs(run["id"], dg.DagsterEventType.ASSET_MATERIALIZATION)
        check = dg.AssetCheckKey(dg.AssetKey(["inputs", "bids"]), "expectations")
        assert instance.get_latest_asset_check_evaluation_record(check).status.value == "FAILED"
