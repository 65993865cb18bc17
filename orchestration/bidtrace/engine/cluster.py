"""Computes a stage's chunks on Dask workers. They write tables into the home, and never publish."""

import os
import time
from collections.abc import Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager, suppress
from datetime import date
from pathlib import Path
from typing import Any

from bidtrace.engine import chunk
from bidtrace.engine.storing import DayTables
from bidtrace.errors import BidtraceError, RefusedError
from bidtrace.project.files import rules_version
from bidtrace.project.meaning import market_model_meaning
from bidtrace.project.stages import Stage
from bidtrace.store.home import Home
from bidtrace.store.sources import Sources

_CONNECT_SECONDS = 5
_WORKER_WAIT_SECONDS = 60


def scheduler_address() -> str | None:
    return os.environ.get("BIDTRACE_SCHEDULER") or None


def check_scheduler() -> None:
    """Fails at once if a scheduler is named and cannot be reached."""
    if scheduler_address():
        with _client():
            pass


def compute(
    home: Home, catalog_digest: str, stage: Stage, chunks: list[Sources]
) -> Iterator[tuple[Sources, dict[date, DayTables]]]:
    """Yields each chunk as it is done. Dask gives a dead worker's chunk to another."""
    if not chunks:
        return
    with _client() as client:
        shared = (home.root, catalog_digest, stage, _installed_code())
        pending = {client.submit(_on_worker, *shared, each, pure=False): each for each in chunks}
        while pending:
            for future in _wait_for_some(client, list(pending)):
                yield pending.pop(future), future.result()


@contextmanager
def _client() -> Iterator[Any]:
    try:
        from distributed import Client, KilledWorker
    except ImportError:
        raise RefusedError("BIDTRACE_SCHEDULER needs `pip install 'bidtrace[cluster]'`.") from None

    where = f"The Dask scheduler at {scheduler_address()}"
    try:
        client = Client(scheduler_address(), timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, TypeError) as fault:
        advice = "Start it, or unset BIDTRACE_SCHEDULER to run on this machine."
        raise BidtraceError(f"{where} cannot be reached ({fault}). {advice}") from None
    with client:
        try:
            yield client
        except (KilledWorker, CancelledError) as fault:
            raise BidtraceError(f"{where} gave up: {fault}. A new run resumes from here.") from None


def _wait_for_some(client: Any, futures: list[Any]) -> set[Any]:
    from distributed import wait

    staffed_at = time.monotonic()
    while time.monotonic() - staffed_at < _WORKER_WAIT_SECONDS:
        with suppress(TimeoutError), client.as_current():
            done: set[Any] = wait(futures, timeout=2, return_when="FIRST_COMPLETED").done
            return done
        if client.nthreads():
            staffed_at = time.monotonic()
    raise BidtraceError(f"The Dask scheduler has had no worker for {_WORKER_WAIT_SECONDS} seconds.")


def _on_worker(
    root: Path, catalog_digest: str, stage: Stage, code: str, sources: Sources
) -> dict[date, DayTables]:
    home = Home(root)
    if not home.pages.path(catalog_digest).exists():
        raise BidtraceError(
            f"A worker cannot see {root}. Every machine must mount it at that path."
        )
    if _installed_code() != code:
        raise BidtraceError("A worker has other rules or another market model. Install the same.")
    return chunk.compute(home, home.catalog(catalog_digest), stage, sources)


def _installed_code() -> str:
    return rules_version() + market_model_meaning()
