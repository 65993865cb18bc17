"""Computes one stage for a few days, in a private DuckDB, and stores its tables by day."""

import tempfile
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from bidtrace.engine import dbt
from bidtrace.project.catalog import Catalog
from bidtrace.project.stages import Stage
from bidtrace.store.home import Home
from bidtrace.store.parquet import put_table, stream_days
from bidtrace.store.sources import Sources
from bidtrace.store.sql import Connection, connect, identifier, identifiers

_MEMORY_LIMIT = "2500MB"
_BATCH_ROWS = 100_000


@dataclass(frozen=True)
class DayTables:
    tables: dict[str, str]
    counts: dict[str, int]


def compute(home: Home, catalog: Catalog, stage: Stage, sources: Sources) -> dict[date, DayTables]:
    home.scratch.mkdir(exist_ok=True)
    with (
        tempfile.TemporaryDirectory(dir=home.scratch) as folder,
        connect(Path(folder) / dbt.WORKSPACE_FILE) as connection,
    ):
        # The database is thrown away, so nothing is gained by checkpoints or row order.
        connection.execute(
            f"set memory_limit = '{_MEMORY_LIMIT}'; set preserve_insertion_order = false;"
            "set checkpoint_threshold = '1TB'; pragma disable_checkpoint_on_shutdown"
        )
        sources.create(connection, home)
        if stage.is_dbt:
            dbt.build(home.cache, Path(folder), _selection(catalog, stage))
        else:
            from bidtrace.engine.market_model import clear_markets

            clear_markets(connection, catalog, sources.days)
        return _store(connection, home, catalog, stage, sources.days)


def _selection(catalog: Catalog, stage: Stage) -> list[str]:
    seeds = [name for name in catalog.reads(stage.name) if catalog.nodes[name].kind == "seed"]
    return [*seeds, f"config.meta.stage:{stage.name}"]


def _store(
    connection: Connection, home: Home, catalog: Catalog, stage: Stage, days: list[date]
) -> dict[date, DayTables]:
    results = {day: DayTables({}, {}) for day in days}
    for table in catalog.stored(stage.name):
        order = identifiers(dict.fromkeys(["market_day", *catalog.nodes[table].grain]))
        batches = connection.sql(
            f"select * from {identifier(table)} "
            f"where market_day in (select market_day from assessed_days) order by {order}"
        ).to_arrow_reader(_BATCH_ROWS)
        no_rows = (put_table(home, batches.schema.empty_table()), 0)
        stored = {day: (put_table(home, rows), len(rows)) for day, rows in stream_days(batches)}
        for day, result in results.items():
            result.tables[table], result.counts[table] = stored.get(day, no_rows)
    return results
