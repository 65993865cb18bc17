import json
from datetime import date

import pytest

from bidtrace.store.home import Home
from tests.support.commands import Commands
from tests.tariff.real_month import compare

DAY = date(2019, 12, 4)


@pytest.fixture(scope="module")
def month(shared, tmp_path_factory):
    folder = shared / "data" / "nyiso-2019-12"
    bidtrace = Commands(tmp_path_factory.mktemp("month") / "home")
    loaded = bidtrace("load", folder).output
    return folder, bidtrace, loaded, bidtrace("run", "--from", DAY, "--to", DAY).stdout


def test_the_real_month_passes_every_check(month):
    _, bidtrace, loaded, _ = month
    status = json.loads(bidtrace("status", "--json").stdout)
    assert "Warning" not in loaded
    assert status["failed_checks"] == []
    rows = [status["inputs"][kind]["rows"] for kind in ("bids", "lbmps", "loads")]
    assert rows == [408_262, 744 * 30, 744 * 11]


def test_published_files_run_to_settlements_marked_as_inferred(month):
    _, bidtrace, loaded, printed = month
    assert "408,262 bids" in loaded
    assert all(word in printed for word in ("tested", "failed", "exempt", "untestable", "Inferred"))
    settlements = bidtrace.rows("settlements")
    assert {(row["market"], row["is_inferred"]) for row in settlements} == {
        ("DA", "true"),
        ("RT", "true"),
    }
    blank = {(row["market"], row["lacks"]) for row in settlements if not row["energy_payment"]}
    assert blank == {("RT", "no real-time bid or schedule")}
    assert {row["guarantee_as_offered"] for row in settlements} <= {"0.00", ""}
    assert bidtrace.rows("penalties") == []


def test_reserves_regulation_and_start_up_are_tested_and_each_zone_monitored(month):
    bidtrace = month[1]
    tested = {
        row["component"] for row in bidtrace.rows("conduct_flags") if row["outcome"] == "passed"
    }
    assert tested >= {"incremental", "min_gen", "start_up", "spin_10", "non_sync_10", "regulation"}
    assert len(bidtrace.rows("price_convergence")) == 11


def test_levels_and_flags_match_a_plain_calculation_from_the_same_files(month):
    folder, bidtrace, *_ = month
    levels, bids, differing = compare(folder, Home.open(bidtrace.home), [DAY])
    assert differing == []
    assert levels > 0
    assert bids == len(bidtrace.rows("bid_outcomes"))
