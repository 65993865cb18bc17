"""A market small enough to assess many times over, and a quick way to assess it."""

import shutil
from collections.abc import Iterable
from datetime import date
from pathlib import Path

from bidtrace.engine.assessment import Assessment
from bidtrace.engine.compiling import current_catalog
from bidtrace.engine.dbt import database_of
from bidtrace.engine.staleness import due_days
from bidtrace.simulate.market import Simulation, simulate
from bidtrace.store.home import Home
from bidtrace.store.revision import Revision
from bidtrace.store.sql import connect, seed_sql

# Short windows, so that their edges fall among the days assessed.
_PARAMETERS = """\
name,value
history_days,3
sufficient_hours,4
fuel_price_carry_days,1
late_day_history_days,1
cold_start_hours,20
bias_window_days,2
model_fit_days,1
"""


def small_market(folder: Path, seed: int = 1) -> Simulation:
    """Four generators for 11 days, with a mitigation and three penalties in the last five."""
    made = simulate(folder, generators=4, days=11, seed=seed)
    (folder / "parameters.csv").write_text(_PARAMETERS)
    made.files.append(folder / "parameters.csv")
    # The market model runs only on days with loads, and is the slowest part.
    header, *rows = (folder / "loads_2024-03.csv").read_text().splitlines(keepends=True)
    kept = [row for row in rows if "2024-03-10T" in row or "2024-03-11T" in row]
    (folder / "loads_2024-03.csv").write_text("".join([header, *kept]))
    return made


def build_from_compiled_sql(
    cache: Path, workspace: Path, selection: list[str], database: Path | None = None
) -> dict[str, float]:
    """Stands in for `dbt.build` where it is called hundreds of times: the same SQL, less dbt."""
    nodes = current_catalog(cache).nodes
    with connect(database or database_of(workspace)) as connection:
        for name, node in nodes.items():
            if name in selection or (node.sql and f"config.meta.stage:{node.stage}" in selection):
                connection.execute(
                    f'create or replace table "{name}" as ({node.sql or seed_sql(node)}\n)'
                )
    return {}


def assess(home: Home, days: Iterable[date] | None = None) -> Assessment:
    """Those days, or all that is due, as `bidtrace run` would."""
    with home.writing("a test"):
        base = home.ledger.read()
        wanted = due_days(home, base).days if days is None else list(days)
        assessment = Assessment(home, base, wanted, follow_on=days is None)
        assessment.publish()
    return assessment


def result_files(revision: Revision) -> dict[tuple[str, str], str]:
    """Each table and day, and the hash of its rows."""
    return {
        (table, day): digest
        for day, records in revision.days.items()
        for record in records.values()
        for table, digest in record.tables.items()
    }


def copy_of(home: Home, folder: Path) -> Home:
    """Without the kept traces, which other tests may be writing and a copy would not believe."""
    skipped = shutil.ignore_patterns("traces", "scratch")
    return Home.open(shutil.copytree(home.root, folder, ignore=skipped))
