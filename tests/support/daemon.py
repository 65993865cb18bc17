"""Dagster's real daemon on a home, with the schedules set to every minute."""

import os
import signal
import subprocess
import sys
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from bidtrace.defs.instance import dagster_home
from bidtrace.store.home import Home
from tests.support.commands import written

PATIENCE_SECONDS = 900
POLL_SECONDS = 1


def hurried(environment: Mapping[str, str]) -> dict[str, str]:
    """The environment, with hurried/sitecustomize.py where Python will find it."""
    here = Path(__file__)
    folders = [environment.get("PYTHONPATH"), here.with_name("hurried"), here.parents[2]]
    return {**environment, "PYTHONPATH": os.pathsep.join(map(str, filter(None, folders)))}


def skip_a_minute(home: Home) -> None:
    """Brings on the schedules' next tick."""
    with (dagster_home(home) / "skipped-minutes").open("a") as stream:
        stream.write(".")


@contextmanager
def daemon(home: Home, log: Path, **environment: str) -> Iterator[Callable]:
    """Gives a function that waits for a condition, and fails if the daemon dies."""
    written(home.root, "settings.yml", "schedule: '* * * * *'\nsensor_seconds: 2\n")
    environment |= {"BIDTRACE_HOME": str(home.root), "DAGSTER_HOME": str(dagster_home(home))}
    program = Path(sys.executable).with_name("dagster-daemon")
    with log.open("w") as stream:
        process = subprocess.Popen(
            [program, "run", "-m", "bidtrace.defs.location"],
            env=hurried(os.environ | environment),
            stdout=stream,
            stderr=stream,
            start_new_session=True,
        )

    def wait(condition: Callable[[], object]) -> None:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not condition():
            assert process.poll() is None, log.read_text()[-3000:]
            assert time.monotonic() < deadline, log.read_text()[-3000:]
            time.sleep(POLL_SECONDS)

    try:
        yield wait
    finally:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()
