"""A home run by Dagster's real daemon, and the parts of that which need no daemon."""

from datetime import date

import dagster as dg
import pytest

from bidtrace.defs import runs
from bidtrace.defs.freshness import freshness
from bidtrace.defs.instance import instance_of
from bidtrace.defs.keys import input_key
from bidtrace.defs.settings import settings_of
from bidtrace.engine.staleness import stale_days
from bidtrace.errors import RefusedError
from bidtrace.ingest.inbox import Inbox
from bidtrace.ingest.loading import load_files
from bidtrace.store.home import Home
from tests.support.commands import exported, written
from tests.support.daemon import daemon, skip_a_minute

BIDS = "generator_id,market,hour,upper_limit_mw,mw_1,price_1\nG,DA,2024-03-01T14:00,90,90,{}\n"


@pytest.fixture
def empty(quick_engine, tmp_path) -> Home:
    return Home.open_or_create(tmp_path / "home")


@pytest.fixture
def wait_for(empty, tmp_path):
    """Starts the daemon on an empty home, with the schedules set to every minute."""
    with daemon(empty, tmp_path / "daemon.log") as wait:
        yield wait


def test_the_daemon_loads_assesses_restates_and_says_what_is_late(empty, wait_for):
    inbox = empty.root / "inbox"
    written(inbox, "bids.csv", BIDS.format(30))
    written(inbox, "loads.csv", "zone,hour,load_mw\nWEST,2024-03-01T14:00,much\n")
    written(inbox, "lbmps.csv.part", "location,mar")

    wait_for(empty.ledger.latest_number)
    skip_a_minute(empty)
    wait_for(lambda: empty.ledger.read().days)
    [reason] = inbox.glob("refused/*/loads.csv.reason.txt")
    assert "line 2, column load_mw" in reason.read_text()
    assert {path.name for path in inbox.iterdir()} == {"loaded", "refused", "lbmps.csv.part"}

    written(inbox, "bids.csv", BIDS.format(35))
    wait_for(lambda: empty.ledger.latest_number() == 4)
    assert stale_days(empty, empty.ledger.read()) == {}
    assert {row["bid"] for row in exported(empty, "conduct_flags")} == {"35.00"}

    with instance_of(empty) as instance:
        for launcher in (
            {"dagster/schedule_name": "daily_assessment"},
            {"dagster/sensor_name": "restate_stale_days"},
        ):
            assert instance.get_runs(dg.RunsFilter(job_name="assess", tags=launcher))
        check = dg.AssetCheckKey(input_key("bids"), "freshness")

        def is_late() -> bool:
            record = instance.get_latest_asset_check_evaluation_record(check)
            return bool(record and record.status.value == "FAILED")

        wait_for(is_late)


def test_the_inbox_leaves_a_file_that_has_grown_since_it_was_listed(empty):
    inbox = Inbox(empty)
    written(inbox.folder, "bids.csv", BIDS.format(3))
    listed = inbox.listing()
    written(inbox.folder, "bids.csv", BIDS.format(30))

    inbox.empty(listed, lambda paths: load_files(empty, paths))
    assert empty.ledger.latest_number() == 0
    inbox.empty(inbox.listing(), lambda paths: load_files(empty, paths))
    assert exported(empty, "bids")[0]["price_1"] == "30.00"


def test_a_killed_run_does_not_hold_up_the_sensors(empty, monkeypatch):
    monkeypatch.setattr(runs, "_GRACE_SECONDS", -5)
    with instance_of(empty) as instance:
        instance.add_run(dg.DagsterRun("assess", status=dg.DagsterRunStatus.STARTED))
        with empty.writing("a run that is alive"):
            runs.close_dead_runs(empty, instance)
        assert runs.reason_to_wait(empty, instance, "work")
        runs.close_dead_runs(empty, instance)
        assert runs.reason_to_wait(empty, instance, "work") is None


def test_an_input_is_late_a_day_past_its_allowance():
    held = [date(2024, 3, 1)]
    assert [freshness(held, date(2024, 3, today), 2).passed for today in (3, 4)] == [True, False]


@pytest.mark.parametrize(
    "text",
    [
        "schedule: daily",
        "late_after_days: {bidz: 1}",
        "inbox: {decimal: dot}",
        "inbox: {x: 1}",
        "[",
    ],
)
def test_settings_that_cannot_be_followed_are_refused(empty, text):
    written(empty.root, "settings.yml", text)
    with pytest.raises(RefusedError, match=r"settings\.yml"):
        settings_of(empty)
