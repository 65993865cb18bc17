"""A scratch database over a home's inputs, in which an analyst runs dbt. Nothing is published."""

import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import date
from pathlib import Path
from tempfile import TemporaryDirectory

from filelock import FileLock, Timeout

from bidtrace.engine import chunk, dbt
from bidtrace.engine.compiling import current_catalog
from bidtrace.engine.staleness import covered_days
from bidtrace.errors import BidtraceError, RefusedError
from bidtrace.market_time import days_between, describe_days
from bidtrace.project.catalog import EARLIER, Catalog
from bidtrace.project.stages import Stage
from bidtrace.store.home import Home
from bidtrace.store.revision import Revision
from bidtrace.store.sources import Sources
from bidtrace.store.sql import Connection, connect, identifier, identifiers
from bidtrace.store.windows import Windows


class Workbench:
    def __init__(self, home: Home) -> None:
        self._home = home
        self.folder = home.root / "dbt"
        # The compiled rules call their database `memory`.
        self.database = self.folder / "memory.duckdb"
        self._contents = self.folder / "contents.json"

    @contextmanager
    def held(self) -> Iterator[None]:
        self.folder.mkdir(exist_ok=True)
        try:
            lock = FileLock(self.folder / "lock").acquire(blocking=False)
        except Timeout:
            raise BidtraceError(f"Another `bidtrace dbt` is using {self.folder}.") from None
        with lock:
            yield

    def fill(
        self, first: date | None, last: date | None, fresh: bool, report: Callable[[str], None]
    ) -> None:
        """Builds every model for these days, unless that was done on this very revision."""
        revision = self._home.ledger.read()
        held = json.loads(self._contents.read_bytes()) if self._contents.exists() else {}
        if held and not (first or last):
            first, last = map(date.fromisoformat, held["days"])
        days = _days(revision, first, last)
        wanted = {
            "home": str(self._home.root),
            "revision": revision.hash,
            "days": [str(days[0]), str(days[-1])],
        }
        if held == wanted and self.database.exists() and not fresh:
            report(f"The scratch database holds {describe_days(days)}")
            return
        report(f"Building {describe_days(days)} in {self.database}")
        self._contents.unlink(missing_ok=True)
        for path in self.folder.glob(f"{self.database.name}*"):
            if path.is_file():
                path.unlink()
        self._build(revision, days)
        self._contents.write_text(json.dumps(wanted), encoding="utf-8")

    def _build(self, revision: Revision, days: list[date]) -> None:
        catalog = current_catalog(self._home.cache)
        sources = _widest(Windows(self._home, revision, catalog), days)
        with connect(self.database) as connection, TemporaryDirectory(dir=self.folder) as work:

            def build(stage: Stage) -> None:
                selection = chunk.selection_of(catalog, stage)
                dbt.build(self._home.cache, Path(work), selection, database=self.database)

            connection.execute(f"set memory_limit = '{chunk.memory_limit()}'")
            sources.create(connection, self._home)
            for stage in catalog.stages:
                if not stage.is_dbt:
                    from bidtrace.engine.market_model import clear_markets

                    clear_markets(connection, catalog, days)
                    continue
                build(stage)
                # Each day with a penalty can raise the multipliers of those after it.
                for _ in range(_waiting_days(connection, stage) - 1):
                    self._add_to_history(connection, catalog, stage, sources)
                    build(stage)

    def _add_to_history(
        self, connection: Connection, catalog: Catalog, stage: Stage, sources: Sources
    ) -> None:
        for name in (name for name in catalog.reads(stage.name) if name.startswith(EARLIER)):
            columns, so_far = identifiers(sources.types[name]), identifier(f"{name}_in_range")
            connection.execute(f"""
                create or replace table {so_far} as
                select {columns} from {identifier(name.removeprefix(EARLIER))};
                create or replace view {identifier(name)} as
                select {columns} from ({sources.sql(self._home, name)}) union all from {so_far}
            """)


def _days(revision: Revision, first: date | None, last: date | None) -> list[date]:
    if not (covered := covered_days(revision)):
        raise RefusedError("This home has no market data yet. Load some with `bidtrace load`.")
    last = last or max((revision.input_days("bids") or covered)[-1], first or date.min)
    days = list(days_between(max(first or last, covered[0]), min(last, covered[-1])))
    if not days:
        raise RefusedError(f"The home has market data only from {covered[0]} to {covered[-1]}.")
    return days


def _widest(windows: Windows, days: list[date]) -> Sources:
    """The stages share one database here, so each input has the longest window of any."""
    every = [Sources.of(windows, stage, days) for stage in windows.catalog.stages]
    nodes = windows.catalog.nodes
    tables = {name for own in every for name in own.files if nodes[name].stage is None}
    return Sources(
        days,
        every[0].days_in_view,
        {name: max((own.files.get(name, []) for own in every), key=len) for name in tables},
        {name: nodes[name].types for name in tables},
        {
            name: min(own.bounds[name] for own in every if name in own.bounds)
            for name in tables
            if any(name in own.bounds for own in every)
        },
    )


def _waiting_days(connection: Connection, stage: Stage) -> int:
    if not stage.waits_after:
        return 0
    return len(connection.sql(f"select distinct market_day from {identifier(stage.waits_after)}"))
