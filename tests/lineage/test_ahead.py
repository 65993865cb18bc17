"""A run traces the penalties that it publishes, within the time that it is allowed."""

import pytest

from bidtrace.cli import run
from bidtrace.lineage import ahead
from bidtrace.lineage.recomputing import day
from tests.support.commands import bidtrace


def test_a_penalty_that_a_run_published_is_explained_without_recomputing(example_copy, monkeypatch):
    monkeypatch.setenv(ahead.SETTING, "600")
    monkeypatch.setattr(run, "run_due", lambda *_: [example_copy.plant("parameters").day])
    assert "asked about" not in bidtrace(example_copy.home, "run").stderr
    monkeypatch.setattr(day, "AssessedDay", lambda *_: pytest.fail("the day was recomputed"))
    text = bidtrace(example_copy.home, "explain", example_copy.penalty_id("parameters")).stdout
    assert "determinations.csv:" in text


def test_penalties_are_left_untraced_once_time_is_up(example):
    penalty_ids = ahead.penalties_of(example.reader, example.reader.revision.assessed_days())
    assert sorted(penalty_ids) == sorted(row["penalty_id"] for row in example.rows("penalties"))
    assert ahead.trace_ahead(example.reader, penalty_ids, 0.01) == penalty_ids


def test_a_time_that_is_not_a_number_is_refused_before_the_run(example, monkeypatch):
    monkeypatch.setenv(ahead.SETTING, "soon")
    monkeypatch.setattr(run, "run_due", lambda *_: pytest.fail("it ran"))
    assert ahead.SETTING in bidtrace(example.home, "run", exit_code=2).stderr
