"""Takes the waiting out of Dagster's own processes, which find this on their PYTHONPATH.

Dagster has no settings for most of these.
"""

import gc
import multiprocessing
import os
import sys
import time
from datetime import UTC, datetime
from pathlib import Path

_POLL_SECONDS = 2


def _scheduler_time():
    """A test puts the schedules' clock forward by a minute with each byte that it writes."""
    skipped = Path(os.environ["DAGSTER_HOME"], "skipped-minutes")
    return time.time() + (60 * skipped.stat().st_size if skipped.exists() else 0)


def _between_runs(iterate):
    """A look at a backfill costs seconds, and finds nothing to do while its run is under way."""
    from dagster._core.storage.dagster_run import NOT_FINISHED_STATUSES, RunsFilter

    def iteration(context, *arguments, **options):
        if not context.instance.get_runs_count(RunsFilter(statuses=NOT_FINISHED_STATUSES)):
            yield from iterate(context, *arguments, **options)

    return iteration


def _hurry_the_daemon():
    from dagster._core.run_coordinator import QueuedRunCoordinator
    from dagster._daemon import backfill, controller, sensor
    from dagster._scheduler import scheduler

    controller.DEFAULT_DAEMON_INTERVAL_SECONDS = _POLL_SECONDS
    backfill.execute_backfill_iteration = _between_runs(backfill.execute_backfill_iteration)
    sensor.MIN_INTERVAL_LOOP_TIME = 2 * _POLL_SECONDS
    QueuedRunCoordinator.dequeue_interval_seconds = _POLL_SECONDS / 2
    scheduler.get_current_timestamp = _scheduler_time
    scheduler.get_current_datetime = lambda: datetime.fromtimestamp(_scheduler_time(), UTC)
    scheduler._get_next_scheduler_iteration_time = lambda now: now + 2 * _POLL_SECONDS


def _fork_the_runs():
    """Each run still has a process of its own, from a server that has imported the libraries."""
    processes = multiprocessing.get_context("forkserver")
    processes.set_forkserver_preload(["tests.support.preloaded", "dagster._grpc.server"])
    usual = multiprocessing.get_context
    multiprocessing.get_context = lambda way=None: processes if way == "spawn" else usual(way)


gc.set_threshold(100_000)
if any(word.endswith(("dagster._daemon", "dagster-daemon")) for word in sys.orig_argv):
    _hurry_the_daemon()
elif "grpc" in sys.orig_argv:
    _fork_the_runs()
