"""Keeps one trace's steps for the next, which is often of the same generator and day."""

import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from queue import Empty, Full, Queue
from typing import NamedTuple

import duckdb

from bidtrace.lineage.recomputing.database import steps_database
from bidtrace.store.sql import Connection, literal

_MOST_BYTES_KEPT = 500_000_000


class Steps(NamedTuple):
    """A database, and the number of rows in each table that a workspace has made in it."""

    connection: Connection
    counts: dict[str, int]


_idle: Queue[Steps] = Queue(maxsize=1)


@contextmanager
def kept_steps() -> Iterator[Steps]:
    """For one trace at a time. A failure drops them, since a damaged file may be its cause."""
    try:
        steps = _idle.get_nowait()
    except Empty:
        steps = Steps(steps_database(), {})
    with tempfile.TemporaryDirectory(prefix="bidtrace-") as spill, ExitStack() as closing:
        closing.enter_context(steps.connection)
        steps.connection.execute(f"set temp_directory = {literal(spill)}")
        yield steps
        if _bytes_held(steps.connection) <= _MOST_BYTES_KEPT:
            # DuckDB refuses to give up a folder to which it has spilled.
            with suppress(duckdb.Error, Full):
                steps.connection.execute("set temp_directory = ''")
                _idle.put_nowait(steps)
                closing.pop_all()


def _bytes_held(connection: Connection) -> int:
    ((held,),) = connection.sql("select sum(memory_usage_bytes) from duckdb_memory()").fetchall()
    return int(held)
