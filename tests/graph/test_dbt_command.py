"""`bidtrace dbt`, with dbt itself. The tests share one scratch database."""

import json
import shlex
import shutil

import pytest
from click.testing import CliRunner

from bidtrace.cli import main
from bidtrace.project.files import DBT_PROJECT
from tests.support.commands import bidtrace, exported
from tests.support.guides import DBT_GUIDE, commands_in
from tests.support.small_market import copy_of

RANGE = ("--from", "2024-03-12", "--to", "2024-03-15")


@pytest.fixture(scope="module")
def home(small_loaded, tmp_path_factory):
    return copy_of(small_loaded, tmp_path_factory.mktemp("analyst") / "home")


@pytest.fixture(autouse=True)
def _nothing_is_published(home):
    before = set(home.root.glob("tables/**/*"))
    yield
    assert home.ledger.latest_number() == 1
    assert set(home.root.glob("tables/**/*")) == before
    assert not (DBT_PROJECT / "target").exists()


def show(home, *what):
    options = ("--quiet", "--output", "json", "--limit", "-1")
    return json.loads(bidtrace(home, "dbt", "show", *what, *options).stdout)["show"]


def test_show_gives_the_penalties_that_a_run_would_publish(home, small_assessed):
    def figures(rows):
        return {r["penalty_id"]: (float(r["multiplier"]), float(r["amount"])) for r in rows}

    published = figures(exported(small_assessed, "penalties"))
    assert len({multiplier for multiplier, _ in published.values()}) > 1
    assert figures(show(home, "--select", "penalties", *RANGE)) == published


def test_the_guides_commands_build_show_test_and_generate_docs(home):
    commands = [shlex.split(command, comments=True) for command in commands_in(DBT_GUIDE)]
    printed = {words[1]: bidtrace(home, *words).stdout for words in commands}
    assert printed.keys() == {"build", "show", "test", "docs"}
    assert "PASS=" in printed["test"]
    catalog = json.loads((home.root / "dbt" / "target" / "catalog.json").read_bytes())
    assert "amount" in catalog["nodes"]["model.bidtrace.penalties"]["columns"]


def test_an_edited_rule_is_built_and_tested(home, tmp_path):
    project = shutil.copytree(DBT_PROJECT, tmp_path / "project")
    (rule,) = project.rglob("output_gaps.sql")
    count = ("--inline", "select count(*) as n from main.output_gaps", "--project-dir", project)
    [before] = show(home, *count)

    rule.write_text(f"from ({rule.read_text()}) cross join range(2) as copies (copy)")
    built = bidtrace(home, "dbt", "build", "-s", "output_gaps", *count[2:], exit_code=1)

    assert "grain_output_gaps" in built.stdout
    assert show(home, *count) == [{"n": 2 * before["n"]}]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [(["bulid"], "No such command"), (["build", "--from", "2030-01-01"], "only from 2024-03-05")],
)
def test_what_cannot_be_done_is_refused(home, arguments, cause):
    done = CliRunner().invoke(main, ["dbt", *arguments, "--home", str(home.root)])
    assert done.exit_code == 2
    assert cause in done.stderr
