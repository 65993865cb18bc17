"""Runs the commands that the README and the guides show, on a copy of the demo's home."""

import re
import shlex
import shutil

import click
import pytest

from bidtrace.cli import main
from bidtrace.engine import dbt
from tests.manual.reference_pages import PAGES, ROOT
from tests.support.commands import bidtrace, written
from tests.support.small_market import build_from_compiled_sql

GUIDES = [ROOT / "README.md", *(p for p in sorted(ROOT.glob("docs/*.md")) if p.name not in PAGES)]
# These call NYISO, never return, or take minutes. Here they are only parsed; tests/ingest,
# tests/web, tests/operations and tests/commands run them.
ONLY_PARSED = re.compile(r"^(fetch|serve|dagster|demo)\b|--home december|downloads/")
USERS_FILES = {
    "march/bids.csv": "generator_id,market,hour,upper_limit_mw\nG001,DA,2024-03-16T10:00,100\n",
    "gas_corrected.csv": "fuel,date,price\ncity_gas,2024-03-15,5.25\n",
    "draft_determinations.csv": "determination_id,action,decided_by,decided_on,reason,penalty_id\n"
    "DRAFT,waive_penalty,ISO,2024-04-02,A draft,fuel-DA-2024-03-12-P003\n",
}


def commands_in(page):
    text = page.read_text(encoding="utf-8")
    fenced = "\n".join(re.findall(r"^```\w*\n(.*?)^```", text, re.M | re.S))
    in_tables = re.findall(r"^\|.*`bidtrace (explain \w[^`]*)`", text, re.M)
    return in_tables + re.findall(r"^(?:\$ )?(?:\.venv/bin/)?bidtrace (.*)", fenced, re.M)


@pytest.mark.parametrize("page", filter(commands_in, GUIDES), ids=lambda page: page.name)
def test_the_commands_work_as_written(page, example_copy, tmp_path, monkeypatch, request):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(dbt, "build", build_from_compiled_sql)
    for name, text in USERS_FILES.items():
        written((tmp_path / name).parent, (tmp_path / name).name, text)
    home = example_copy.home
    for command in commands_in(page):
        name, *words = shlex.split(command.replace("HASH", home.ledger.read().hash), comments=True)
        if "RNGWHHDd.xls" in words:
            shutil.copy(request.getfixturevalue("shared") / "data/formats/RNGWHHDd.xls", tmp_path)
        if ONLY_PARSED.search(command):
            found = main.get_command(click.Context(main), name)
            found.make_parser(click.Context(found)).parse_args(words)
        else:
            bidtrace(home, name, *words)


def test_the_readme_shows_what_the_demo_and_its_trace_print(example):
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    printed = example.printed + bidtrace(example.home, "explain", example.penalty_id("fuel")).stdout
    demo, trace, *_ = re.findall(r"^```text\n(.*?)^```", readme, re.M | re.S)
    shown = [line for line in (demo + trace).splitlines() if line.strip() not in {"", "…"}]
    assert len(shown) > 15
    assert [line for line in shown if line not in printed] == []
