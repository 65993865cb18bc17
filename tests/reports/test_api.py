import json

import pytest
from click.testing import CliRunner

from bidtrace.api import RefusedError, open_home
from bidtrace.cli import main


def printed(example, *arguments):
    return CliRunner().invoke(main, [*arguments, "--home", str(example.home.root)]).stdout


def test_a_table_has_the_rows_that_export_gives(example):
    day = str(example.plant("reliability").day)
    rows = open_home(example.home.root).table("mitigated_bids", day, day).to_pylist()
    arguments = ("mitigated_bids", "--from", day, "--to", day, "--format", "json")
    exported = json.loads(printed(example, "export", *arguments))
    assert rows
    assert [(row["hour"].isoformat(), float(row["default_bid"])) for row in rows] == [
        (row["hour"], row["default_bid"]) for row in exported
    ]


def test_a_trace_is_the_one_that_explain_gives(example):
    penalty_id = example.penalty_id("virtual")
    results = open_home(example.home.root)
    trace = json.loads(printed(example, "explain", penalty_id, "--json", "--depth", "2"))
    assert results.explain(penalty_id, depth=2) == trace
    assert results.explain("penalties", penalty_id=penalty_id, depth=2) == trace


def test_a_past_revision_has_inputs_and_no_results(example):
    loaded = open_home(example.home.root, revision=1)
    assert "bids" in loaded.tables()
    with pytest.raises(RefusedError, match="no results"):
        loaded.table("penalties")
    with pytest.raises(RefusedError, match="not a day"):
        loaded.table("bids", "March")
