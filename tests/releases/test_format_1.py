"""What the first release stored and handed out, opened with today's code."""

import json
from decimal import Decimal

import pytest

from tests.support.commands import bidtrace, exported, written
from tests.support.released import EXPORTS, PENALTY_ID, digest_of, unpacked_home
from tests.support.small_market import copy_of


@pytest.fixture(scope="module")
def release(shared):
    return shared / "releases" / "format-1"


@pytest.fixture(scope="module")
def released(release, tmp_path_factory):
    return unpacked_home(release, tmp_path_factory.mktemp("released"))


def differing_tables(home, revision):
    return [
        table
        for table, was in EXPORTS.items()
        if (digest := was["rows"].get(str(revision)))
        and digest
        != digest_of(
            bidtrace(home, "export", table, "--revision", revision).stdout,
            was["columns"].split(","),
        )
    ]


@pytest.mark.parametrize("revision", [1, 2, 3, 4])
def test_every_table_exports_the_rows_that_it_did(released, revision):
    assert differing_tables(released, revision) == []


def test_each_penalty_explains_to_its_published_amount(released):
    published = {
        (row["penalty_id"], row["amount"]): revision
        for revision in (2, 4)
        for row in exported(released, "penalties", "--revision", revision)
    }
    assert published[PENALTY_ID, "33359.20"] == 4
    for (penalty_id, amount), revision in published.items():
        asked = ("explain", penalty_id, "--revision", revision, "--json", "--depth", 1)
        trace = json.loads(bidtrace(released, *asked).stdout)
        assert Decimal(str(trace["value"])) == Decimal(amount), penalty_id


def test_the_home_verifies(released):
    assert "Verified 4 revision(s)" in bidtrace(released, "verify").stdout


def test_the_bundle_recomputes(released, release):
    told = bidtrace(released, "verify", release / "bundle.zip").stdout
    assert f"{PENALTY_ID}: $33359.20" in told
    assert "give this penalty, to the cent" in told


def test_a_further_load_and_run_work(released, tmp_path):
    home = copy_of(released, tmp_path / "home")
    day = ("--from", "2024-03-15", "--to", "2024-03-15")
    (paid,) = exported(home, "fuel_costs", *day)
    # Had the fuel cost what was submitted, there would have been no penalty.
    price = max(Decimal(row["price"]) for row in exported(home, "fuel_submissions", *day))
    line = f"{paid['generator_id']},2024-03-15,{paid['fuel']},{price}"
    invoice = written(tmp_path, "fuel_costs.csv", f"generator_id,date,fuel,price\n{line}\n")

    bidtrace(home, "load", invoice)
    assert json.loads(bidtrace(home, "status", "--json").stdout)["stale_days"] == ["2024-03-15"]
    bidtrace(home, "run")

    status = json.loads(bidtrace(home, "status", "--json").stdout)
    assert (status["revision"], status["stale_days"]) == (6, [])
    assert status["outdated_days"] == ["2024-03-11", "2024-03-12", "2024-03-13", "2024-03-14"]
    before = exported(home, "penalties", "--revision", 4)
    kept = [{name: row[name] for name in before[0]} for row in exported(home, "penalties")]
    assert [row for row in kept if row["market_day"] < "2024-03-15"] == [
        row for row in before if row["market_day"] < "2024-03-15"
    ]
    assert PENALTY_ID not in [row["penalty_id"] for row in kept]
    assert "Verified 6 revision(s)" in bidtrace(home, "verify").stdout
