"""The Dagster instance inside a home, shared by the command line and Dagster's UI."""

import os
import tempfile
from importlib.util import find_spec
from pathlib import Path

import dagster as dg

from bidtrace.errors import BidtraceError, RefusedError
from bidtrace.store.home import Home
from bidtrace.store.objects import write_atomically

_SETTINGS = """\
# Bids are confidential.
telemetry:
  enabled: false
# A dialog that asks for an email address would cover the graph.
nux:
  enabled: false
# A home has one writer at a time.
concurrency:
  runs:
    max_concurrent_runs: 1
"""
_POSTGRES_VARIABLE = "BIDTRACE_POSTGRES_URL"
_DRIVER_VARIABLE = "BIDTRACE_SQLALCHEMY_URL"
_POSTGRES_SETTINGS = f"""\
storage:
  postgres:
    postgres_url:
      env: {_DRIVER_VARIABLE}
"""


def dagster_home(home: Home) -> Path:
    """With PostgreSQL the folder holds only settings and logs, and never the database's URL."""
    if not (url := os.environ.get(_POSTGRES_VARIABLE)):
        return _embedded_home(home)
    _check_postgres(url)
    # SQLAlchemy's default driver is not the one that dagster-postgres installs.
    os.environ[_DRIVER_VARIABLE] = url.replace("postgresql:", "postgresql+psycopg2:", 1)
    settings = home.root / "dagster-postgres" / "dagster.yaml"
    if not settings.exists():
        write_atomically(settings, (_SETTINGS + _POSTGRES_SETTINGS).encode(), settings.parent)
    return settings.parent


def _check_postgres(url: str) -> None:
    """Dagster would retry for a minute, and then show a traceback."""
    if find_spec("dagster_postgres") is None:
        raise RefusedError(f"{_POSTGRES_VARIABLE} needs `pip install 'bidtrace[postgres]'`.")
    import psycopg2

    try:
        if not url.startswith("postgresql://"):
            raise psycopg2.ProgrammingError
        psycopg2.connect(url, connect_timeout=5).close()
    except psycopg2.ProgrammingError:
        # The driver's own message would quote the URL, password and all.
        form = "postgresql://user:password@host:5432/database"
        raise RefusedError(f"{_POSTGRES_VARIABLE} should have the form {form}.") from None
    except psycopg2.OperationalError as fault:
        raise BidtraceError(f"PostgreSQL cannot be reached: {str(fault).strip()}") from None


def _embedded_home(home: Home) -> Path:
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
    elif not (folder / "dagster.yaml").exists():
        write_atomically(folder / "dagster.yaml", _SETTINGS.encode(), folder)
    return folder


def instance_of(home: Home) -> dg.DagsterInstance:
    return dg.DagsterInstance.from_config(str(dagster_home(home)))


def instance_for_a_run(home: Home) -> dg.DagsterInstance:
    """The same instance. Where its events are in the usual place, it keeps them open."""
    folder = dagster_home(home)
    if "storage" in (folder / "dagster.yaml").read_text(encoding="utf-8"):
        return instance_of(home)
    log = {
        "module": "bidtrace.defs.event_log",
        "class": "ConnectedEventLog",
        "config": {"base_dir": str(folder / "history" / "runs")},
    }
    return dg.DagsterInstance.local_temp(str(folder), overrides={"event_log_storage": log})
