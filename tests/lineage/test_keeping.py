"""A trace may use the steps of an earlier one, and is the same as if it had not."""

from queue import Queue

import pytest

from bidtrace.lineage.figures import find_figures, trace_in
from bidtrace.lineage.recomputing import keeping
from bidtrace.lineage.recomputing.day import AssessedDay
from bidtrace.lineage.recomputing.keeping import kept_steps
from bidtrace.store.reading import Reader


@pytest.fixture(autouse=True)
def _none_kept(monkeypatch):
    monkeypatch.setattr(keeping, "_idle", Queue(1))


def traced(home, generator, hour):
    """The trace, and how many tables were made for it."""
    reader = Reader(home, home.ledger.read())
    key = {"generator_id": generator, "market": "DA", "hour": f"2024-03-15T{hour}:00"}
    (figure,) = find_figures(reader, "generator_hours", key, "scheduled_mw")
    with kept_steps() as steps:
        before = len(steps.counts)
    with AssessedDay(home, reader.revision, figure.day) as day:
        trace = trace_in(day, figure).to_stored()
    with kept_steps() as steps:
        return trace, len(steps.counts) - before


def test_another_hour_makes_no_table_and_another_generator_takes_none_of_its_rows(
    small_assessed, monkeypatch
):
    traced(small_assessed, "G001", 12)
    later = [traced(small_assessed, generator, 13) for generator in ("G001", "G002")]
    assert later[0][1] == 0 < later[1][1]

    for generator, (trace, _) in zip(("G001", "G002"), later, strict=True):
        monkeypatch.setattr(keeping, "_idle", Queue(1))
        assert traced(small_assessed, generator, 13)[0] == trace


def test_two_traces_at_once_have_a_database_each():
    with kept_steps() as first:
        pass
    with kept_steps() as again, kept_steps() as second:
        assert again is first is not second


def test_nothing_is_kept_of_a_trace_that_failed():
    with pytest.raises(OSError, match="damaged"), kept_steps() as failed:
        raise OSError("damaged")
    with kept_steps() as steps:
        assert steps is not failed


@pytest.mark.parametrize(("most_kept", "memory"), [(1_000_000, "1GB"), (10**12, "20MB")])
def test_nothing_is_kept_that_is_large_or_was_spilled(monkeypatch, most_kept, memory):
    monkeypatch.setattr(keeping, "_MOST_BYTES_KEPT", most_kept)
    with kept_steps() as large:
        large.connection.execute(f"set memory_limit = '{memory}'")
        large.connection.execute("create table rows as from range(5000000)")
    with kept_steps() as steps:
        assert steps is not large
