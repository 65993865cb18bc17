"""The command line in a real process that is killed part of the way through."""

import multiprocessing
import os
import resource
import signal
import sys
import threading
from multiprocessing.sharedctypes import Synchronized

from bidtrace.cli import main
from bidtrace.engine import dbt
from tests.support.small_market import build_from_compiled_sql

TRACEBACK = 70
_WRITES = {"os.rename", "os.link", "os.mkdir", "os.remove", "sqlite3.connect", "tempfile.mkdtemp"}
# The server imports the slow libraries once, and each process is forked from it.
_PROCESSES = multiprocessing.get_context("forkserver")
_PROCESSES.set_forkserver_preload(["tests.support.preloaded"])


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


def run_short_of_room(arguments: list[str], most_bytes: int) -> int:
    """No file may grow past that size, so writes fail part of the way as on a full disk."""
    child = _PROCESSES.Process(target=_cramped, args=(arguments, dict(os.environ), most_bytes))
    child.start()
    child.join(600)
    child.kill()
    return child.exitcode


def _cramped(arguments: list[str], environment: dict, most_bytes: int) -> None:
    signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (most_bytes, most_bytes))
    os.environ.update(environment)
    dbt.build = build_from_compiled_sql
    try:
        main(arguments)
    except Exception:
        sys.exit(TRACEBACK)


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
