"""Traces penalties before anyone asks, since recomputing a day takes seconds."""

import os
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import date
from pathlib import Path

from bidtrace.errors import RefusedError
from bidtrace.lineage.figures import find_penalty, trace_figure
from bidtrace.lineage.recomputing.threads import thread_count
from bidtrace.store.home import Home
from bidtrace.store.reading import Reader
from bidtrace.store.sql import shared_cursor

SETTING = "BIDTRACE_TRACE_SECONDS"
_DEFAULT_SECONDS = 20


def seconds_allowed() -> float:
    given = os.environ.get(SETTING) or str(_DEFAULT_SECONDS)
    if not given.isdecimal():
        raise RefusedError(f"{SETTING} is '{given}', and should be a whole number of seconds.")
    return float(given)


def penalties_of(reader: Reader, days: list[date]) -> list[str]:
    """The latest first."""
    if not (days and reader.files("penalties", min(days), max(days))):
        return []
    rows = reader.sql("penalties", min(days), max(days))
    with shared_cursor() as cursor:
        query = f"select market_day, penalty_id from ({rows}) order by market_day desc, penalty_id"
        return [name for day, name in cursor.sql(query).fetchall() if day in days]


def trace_ahead(reader: Reader, penalty_ids: list[str], seconds: float) -> list[str]:
    """Returns those that were not traced. Each has a process, which is ended when time is up."""
    deadline = time.monotonic() + seconds

    def ran(*penalty_id: str) -> bool:
        where = [str(reader.home.root), str(reader.revision.number)]
        command = [sys.executable, "-P", "-m", __name__, *where, *penalty_id]
        if (left := deadline - time.monotonic()) <= 0:
            return False
        try:
            done = subprocess.run(command, capture_output=True, timeout=left, check=False)
        except subprocess.TimeoutExpired:
            return False
        return not done.returncode

    if not (penalty_ids and ran()):
        return penalty_ids
    with ThreadPoolExecutor(thread_count()) as pool:
        outcomes = zip(penalty_ids, pool.map(ran, penalty_ids), strict=True)
        return [penalty_id for penalty_id, is_traced in outcomes if not is_traced]


def _work(root: str, revision: str, penalty_id: str | None = None) -> None:
    """With no penalty, it does what the traces of one version of the rules all need."""
    import gc

    from bidtrace.lineage.reading.model_steps import plan_of
    from bidtrace.lineage.recomputing.empty_run import shapes_of

    gc.disable()
    home = Home(Path(root))
    reader = Reader(home, home.ledger.read(int(revision)))
    if penalty_id:
        trace_figure(reader, find_penalty(reader, penalty_id))
    elif catalog := reader.catalog():
        shapes_of(plan_of(catalog, home.cache), home.cache)


if __name__ == "__main__":
    _work(*sys.argv[1:])
