"""The Dagster instance inside a home, shared by the command line and Dagster's UI."""

import tempfile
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
    """It is made aside and moved in, since a database whose creation was cut short stays broken."""
    folder = home.root / "dagster"
    if not folder.exists():
        with tempfile.TemporaryDirectory(prefix=".dagster-", dir=home.root) as aside:
            made = Path(aside) / folder.name
            write_atomically(made / "dagster.yaml", _SETTINGS.encode(), made)
            with dg.DagsterInstance.from_config(str(made)) as instance:
                instance.get_runs_count()
                instance.all_asset_keys()
                instance.all_instigator_state()
            if not folder.exists():
                made.rename(folder)
    return folder


def instance_of(home: Home) -> dg.DagsterInstance:
    return dg.DagsterInstance.from_config(str(dagster_home(home)))
