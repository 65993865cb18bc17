"""The command line in a real process that is killed part of the way through."""

import multiprocessing
import os
import signal
import sys
import threading
from multiprocessing.sharedctypes import Synchronized

from bidtrace.cli import main
from bidtrace.engine import dbt
from tests.support.small_market import build_from_compiled_sql

_WRITES = {"os.rename", "os.mkdir", "os.remove", "sqlite3.connect", "tempfile.mkdtemp"}
# The server imports the slow libraries once, and each process is forked from it.
_PROCESSES = multiprocessing.get_context("forkserver")
_PROCESSES.set_forkserver_preload(
    ["bidtrace.defs.assessing", "bidtrace.ingest.quality.checking", "bidtrace.engine.market_model"]
)


def run_command(arguments: list[str], kill_at: int = 0, delay: float = 0.0) -> tuple[int, int]:
    """Sends SIGKILL `delay` seconds after that many writes. Returns the exit code and writes."""
    writes = _PROCESSES.Value("i", 0, lock=False)
    child = _PROCESSES.Process(
        target=_command, args=(arguments, dict(os.environ), kill_at, delay, writes)
    )
    child.start()
    child.join(600)
    child.kill()
    return child.exitcode, writes.value


def _command(
    arguments: list[str], environment: dict, kill_at: int, delay: float, writes: Synchronized
) -> None:
    def count(event: str, _: object) -> None:
        if event in _WRITES:
            writes.value += 1
            if writes.value == kill_at:
                killer = threading.Timer(delay, os.kill, (os.getpid(), signal.SIGKILL))
                killer.start()
                if not delay:
                    killer.join()

    os.environ.update(environment)
    dbt.build = build_from_compiled_sql
    sys.addaudithook(count)
    main(arguments)
