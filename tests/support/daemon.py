"""Dagster's real daemon on a home, with the schedules set to every minute."""

import os
import signal
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from bidtrace.defs.instance import dagster_home
from bidtrace.store.home import Home
from tests.support.commands import written

PATIENCE_SECONDS = 900


@contextmanager
def daemon(home: Home, log: Path, **environment: str) -> Iterator[Callable]:
    """Gives a function that waits for a condition, and fails if the daemon dies."""
    written(home.root, "settings.yml", "schedule: '* * * * *'\nsensor_seconds: 2\n")
    environment |= {"BIDTRACE_HOME": str(home.root), "DAGSTER_HOME": str(dagster_home(home))}
    program = Path(sys.executable).with_name("dagster-daemon")
    with log.open("w") as stream:
        process = subprocess.Popen(
            [program, "run", "-m", "bidtrace.defs.location"],
            env=os.environ | environment,
            stdout=stream,
            stderr=stream,
            start_new_session=True,
        )

    def wait(condition: Callable[[], object]) -> None:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not condition():
            assert process.poll() is None, log.read_text()[-3000:]
            assert time.monotonic() < deadline, log.read_text()[-3000:]
            time.sleep(0.5)

    try:
        yield wait
    finally:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()
