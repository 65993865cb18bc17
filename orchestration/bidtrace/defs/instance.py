"""The Dagster instance inside a home, shared by the command line and Dagster's UI."""

from pathlib import Path

import dagster as dg

from bidtrace.store.home import Home
from bidtrace.store.objects import write_atomically

_SETTINGS = """\
# Bids are confidential.
telemetry:
  enabled: false
# A home has one writer at a time.
concurrency:
  runs:
    max_concurrent_runs: 1
"""


def dagster_home(home: Home) -> Path:
    folder = home.root / "dagster"
    if not (folder / "dagster.yaml").exists():
        write_atomically(folder / "dagster.yaml", _SETTINGS.encode(), folder)
    return folder


def instance_of(home: Home) -> dg.DagsterInstance:
    return dg.DagsterInstance.from_config(str(dagster_home(home)))
