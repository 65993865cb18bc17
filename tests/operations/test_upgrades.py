"""A home that today's rules assessed, under a release with other rules."""

import json
from dataclasses import replace
from datetime import date
from decimal import Decimal

import dagster as dg
import pyarrow.parquet as pq
import pytest

from bidtrace.defs.instance import instance_of
from bidtrace.engine import assessment
from bidtrace.engine.compiling import current_catalog
from bidtrace.engine.staleness import stale_days
from bidtrace.ingest.loading import load_files
from bidtrace.ingest.retracting import retract
from bidtrace.project.rulebook import parameters
from bidtrace.project.stages import stages
from bidtrace.reports.summaries import plan
from bidtrace.store.reading import Reader
from tests.support.commands import bidtrace, exported, written
from tests.support.daemon import daemon, skip_a_minute
from tests.support.other_release import OtherRelease
from tests.support.small_market import assess, copy_of, result_files

DAYS = [f"2024-03-{day}" for day in range(11, 16)]
FIRST, SECOND = "2024-03-12", "2024-03-15"
WITH_REMARK = "select *, 'new' as remark from {}"


def fuel_penalty(home, day, *options):
    rows = exported(home, "penalties", "--from", day, "--to", day, *options)
    return next((row for row in rows if row["kind"] == "fuel"), None)


def status(run, home):
    return json.loads(run(home, "status", "--json").stdout)


@pytest.fixture(scope="module")
def later(assessed, tmp_path_factory):
    """It doubles a multiplier of 1.5, and renames a lookback's parameter and a stored model."""
    release, catalog = (
        OtherRelease(tmp_path_factory.mktemp("later")),
        current_catalog(assessed.cache),
    )
    release.edit(r"^(\w*multiplier\w*,,)1\.50*,", r"\g<1>3,", "rulebook_parameters.csv")
    last = stages()[-1]
    months = next(term for lookback in last.looks_back for term in lookback.months)
    release.rename(months, f"renamed_{months}")
    model = next(name for name in catalog.reads(last.name) if catalog.nodes[name].sql)
    release.rename(model, f"renamed_{model}")
    with release:
        yield release


@pytest.fixture(scope="module")
def upgraded(assessed, later, tmp_path_factory):
    """The last day alone is upgraded. Gives the home, and what the dry run printed."""
    home = copy_of(assessed, tmp_path_factory.mktemp("upgraded") / "home")
    preview = later(home, "run", "--upgrade", "--from", SECOND, "--dry-run").stdout
    assert home.ledger.latest_number() == 2
    later(home, "run", "--upgrade", "--from", SECOND)
    return home, preview


def test_an_upgrade_outdates_days_and_a_run_leaves_them(home, later):
    told = status(later, home)
    assert (told["outdated_days"], told["stale_days"]) == (DAYS, [])
    for days in ((), ("--from", DAYS[0], "--to", DAYS[-1])):
        assert "Left under earlier rules" in later(home, "run", *days).stderr
    assert home.ledger.latest_number() == 2


def test_the_daemon_publishes_nothing_after_an_upgrade(home, later, tmp_path):
    log = tmp_path / "daemon.log"
    with daemon(home, log, **later.environment) as wait_for:
        wait_for(lambda: log.read_text().count("No day is stale.") >= 3)
        skip_a_minute(home)
        wait_for(lambda: "No new day has bids." in log.read_text())
    with instance_of(home) as instance:
        assert instance.get_runs(dg.RunsFilter(job_name="assess")) == []
    assert home.ledger.latest_number() == 2


def test_a_dry_run_shows_the_dollars_that_the_upgrade_then_moves(upgraded, later):
    home, preview = upgraded
    old, new = fuel_penalty(home, SECOND, "--revision", 2), fuel_penalty(home, SECOND)
    rise = Decimal(old["base_amount"]) * Decimal("1.5")
    assert Decimal(new["amount"]) - Decimal(old["amount"]) == rise > 0
    (line,) = (line for line in preview.splitlines() if line.split()[:1] == [old["party_id"]])
    assert f"${rise:,.2f}" in line
    assert line in later(home, "diff", 2, 3).stdout
    assert status(later, home)["outdated_days"] == DAYS[:-1]


def test_each_revision_explains_to_its_own_cent_whatever_is_installed(upgraded, later):
    home, _ = upgraded
    for run, revision in ((later, 2), (bidtrace, 3)):
        row = fuel_penalty(home, SECOND, "--revision", revision)
        asked = ("explain", row["penalty_id"], "--revision", revision, "--json", "--depth", 1)
        assert Decimal(json.loads(run(home, *asked).stdout)["value"]) == Decimal(row["amount"])


def test_a_home_of_mixed_rules_exports_each_table_of_either(upgraded, assessed):
    home, _ = upgraded
    reader = Reader(home, home.ledger.read())
    assert len(reader.catalogs()) == 2
    for table in Reader(assessed, assessed.ledger.read()).result_tables():
        before = ("--to", DAYS[-2])
        assert exported(home, table, *before) == exported(assessed, table, *before), table


@pytest.fixture
def rewrite_penalties(assessed, monkeypatch):
    """Puts a query around the model of `penalties`, in rules that are run without dbt."""

    def rewrite(query):
        catalog = current_catalog(assessed.cache)
        node = catalog.nodes["penalties"]
        nodes = catalog.nodes | {"penalties": replace(node, sql=query.format(f"({node.sql}\n)"))}
        changed = replace(catalog, rules_version="0" * 64, nodes=nodes)
        monkeypatch.setattr(assessment, "current_catalog", lambda _: changed)

    return rewrite


def upgrade_first(home):
    with home.writing("a test"):
        days, base = [date.fromisoformat(FIRST)], home.ledger.read()
        return assessment.Assessment(home, base, days, follow_on=True, upgrade=True).publish()


def correct_first_invoice(home, folder, price):
    paid = exported(home, "fuel_costs", "--from", FIRST, "--to", FIRST)[0]
    line = f"{paid['generator_id']},{FIRST},{paid['fuel']},{price}"
    load_files(home, [written(folder, "fuel_costs.csv", f"generator_id,date,fuel,price\n{line}")])


def test_a_correction_brings_its_days_under_the_new_rules_and_diff_says_so(
    home, rewrite_penalties, tmp_path
):
    rewrite_penalties(WITH_REMARK)
    correct_first_invoice(home, tmp_path, "0.01")
    assess(home)

    caused = bidtrace(home, "diff", 2, 4).stdout
    assert "fuel_costs.csv, line 2" in caused
    assert "The rules changed too" in caused
    assert (
        DAYS[0]
        not in json.loads(bidtrace(home, "diff", 2, 4, "--json").stdout)["days_with_new_rules"]
    )
    header = bidtrace(home, "export", "penalties", "--to", DAYS[0]).stdout.partition("\n")[0]
    assert header.endswith(",remark")
    assert fuel_penalty(home, FIRST)["remark"] == "new"


def test_a_new_column_in_an_earlier_day_touches_no_later_day(home, rewrite_penalties):
    rewrite_penalties(WITH_REMARK)
    before, after = home.ledger.read(), upgrade_first(home)
    assert [fuel_penalty(home, day)["remark"] for day in (FIRST, SECOND)] == ["new", ""]
    assert after.days[SECOND] == before.days[SECOND]
    assert stale_days(home, after) == {}


def test_an_outdated_day_follows_an_earlier_penalty_by_its_own_rules(home, rewrite_penalties):
    rewrite_penalties("from {} limit 0")
    after = upgrade_first(home)
    assert fuel_penalty(home, FIRST) is None
    assert fuel_penalty(home, SECOND, "--revision", 2)["multiplier"] == "1.50"
    assert fuel_penalty(home, SECOND)["multiplier"] == "1.00"
    assert stale_days(home, after) == {}


def test_comments_descriptions_and_layout_outdate_nothing(home, tmp_path):
    release = OtherRelease(tmp_path / "reworded")
    release.edit(r"\A", "-- A new first line.\n{# And another. #}\n", "penalties.sql")
    release.edit(r"^select$", "\nSELECT /* all of these */", "*.sql")
    release.edit(r"^(\s*(description|about): )(\w)", r"\1Now \3", "*.yml")
    release.edit(r",Largest ", ",Greatest ", "rulebook_parameters.csv")
    for path in (release.package / "clearing").glob("*.py"):
        path.write_text(path.read_text().replace('"""', '# Why.\n\n"""Now: ', 1))
    with release:
        assert status(release, home)["outdated_days"] == []


def test_the_same_rows_as_other_bytes_change_nothing(home, tmp_path, monkeypatch):
    """As if another pyarrow wrote them: a correction is made and taken back, and run again."""
    write = pq.write_table
    monkeypatch.setattr(pq, "write_table", lambda *a, **k: write(*a, **k | {"compression": "gzip"}))
    before = home.ledger.read()
    correct_first_invoice(home, tmp_path, "0.01")
    retract(home, [str(tmp_path / "fuel_costs.csv")])
    after = home.ledger.read()
    assert after.inputs["fuel_costs"][FIRST].rows != before.inputs["fuel_costs"][FIRST].rows
    assert stale_days(home, after) == {}

    unused = written(tmp_path, "fuel_prices.csv", f"fuel,date,price\npeat,{SECOND},1")
    load_files(home, [unused])
    done = assess(home)
    assert result_files(done.draft) != result_files(before)
    assert done.computed[stages()[-1].name] == []
    assert "penalties" not in json.loads(bidtrace(home, "diff", 2, 6, "--json").stdout)["tables"]


def test_an_override_that_the_installed_rules_do_not_know_is_pointed_out(home, monkeypatch):
    name = exported(home, "parameters")[0]["name"]
    monkeypatch.setattr(plan, "parameters", lambda: [p for p in parameters() if p.name != name])
    assert f"the override of {name} has no effect" in bidtrace(home, "run", "--dry-run").stderr
