"""What the first release stored and handed out, opened with today's code."""

import json
from decimal import Decimal

import pytest
from fastapi.testclient import TestClient

from bidtrace.store.home import Home
from bidtrace.web.app import create_app
from tests.support.commands import bidtrace, exported, written
from tests.support.forging import edited, faults, forged, parts_of
from tests.support.released import EXPORTS, PENALTY_ID, digest_of, unpacked_home
from tests.support.small_market import copy_of

pytestmark = pytest.mark.usefixtures("shared_sandbox")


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
    assert "The report follows from them" in told
    assert "those of an earlier release, 0.1.0" in told
    assert "issuer is unchecked" in told


def test_what_was_never_signed_fails_under_a_key(released, release, tmp_path):
    key = written(tmp_path, "key.pem", bidtrace(Home.open_or_create(tmp_path / "o"), "key").stdout)
    assert "it is not signed" in faults(tmp_path, parts_of(release / "bundle.zip"), "--key", key)
    assert "is not signed" in bidtrace(released, "verify", "--key", key, exit_code=1).stdout


def stated_and_not_computed(parts):
    """Its one table is the penalty itself."""
    stated = json.loads(parts["manifest.json"])["penalty"]
    table = {"name": "penalties", "origin": "model", "path": "given/penalties.csv"}
    table["types"] = dict.fromkeys(stated, "VARCHAR")
    changes = {name: None for name in parts if "/" in name}
    changes[table["path"]] = f"{','.join(stated)}\n{','.join(stated.values())}\n".encode()
    stages = [{"name": "penalties", "tables": [table], "models": []}]
    return forged(parts, changes, stages=stages, source_files=[])


FORGERIES = {
    "no SQL or inputs": (stated_and_not_computed, "stage lacks the table"),
    "rows": (
        lambda p: edited(p, "inputs/conduct/fuel_submissions.csv", b",bid,", b",contact,"),
        "report.html does not follow",
    ),
    "report": (
        lambda p: edited(p, "report.html", b"$21,030.80", b"$12,030.80"),
        "report.html does not follow",
    ),
    "version": (lambda p: forged(p, {}, rules_version="0" * 64), "its rules_version"),
}


@pytest.mark.parametrize(("forge", "fault"), FORGERIES.values(), ids=FORGERIES)
def test_a_forgery_of_the_bundle_is_named(release, tmp_path, forge, fault):
    assert fault in faults(tmp_path, forge(parts_of(release / "bundle.zip")))


def test_a_bundle_of_an_old_revision_has_its_own_rules_and_release(released, tmp_path):
    home, path = copy_of(released, tmp_path / "home"), tmp_path / "old.zip"
    bidtrace(home, "bundle", PENALTY_ID, "--output", path)
    key = written(tmp_path, "key.pem", bidtrace(home, "key").stdout)
    told = bidtrace(home, "verify", path, "--key", key).stdout
    assert f"{PENALTY_ID}: $33359.20" in told
    assert "those of an earlier release, 0.1.0" in told
    assert "that the rows are those of revision 4" in told.partition("on trust:")[2]
    assert json.loads(parts_of(path)["manifest.json"])["bidtrace_version"] == "0.1.0"


def test_the_audit_ui_shows_the_old_results(released):
    with TestClient(create_app(released), base_url="http://127.0.0.1") as browser:
        for page in ("/", "/tables/penalties", f"/penalties/{PENALTY_ID}"):
            assert "33,359.20" in browser.get(page).text, page
        for page in ("/revisions", "/diff/2/4", "/rulebook", "/generators/G003", "/lineage"):
            assert browser.get(page).status_code == 200, page
        for page in ("/parties/P003", "/search?q=23.4", "/lineage/penalties"):
            assert browser.get(page).status_code == 200, page
        assert '<svg class="graph"' in browser.get(f"/penalties/{PENALTY_ID}").text
        observed = browser.get("/observations/G003?market=DA&hour=2024-03-15T16:00").text
        assert "The lower of their mean and median" in observed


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
    (gone,) = json.loads(bidtrace(home, "diff", 4, 6, "--json").stdout)["penalties"]
    assert (gone["penalty_id"], gone["change"]) == (PENALTY_ID, "vanished")
    key = written(tmp_path, "key.pem", bidtrace(home, "key").stdout)
    assert "since revision 5" in bidtrace(home, "verify", "--key", key).stdout
